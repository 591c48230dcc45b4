package org.layercut.solver.drone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layercut.bounding.drone.SortieModel;
import org.layercut.bounding.lagrange.Optimiser;
import org.layercut.bounding.paths.NgPaths;
import org.layercut.heuristics.search.Nearest;
import org.layercut.instances.InputException;
import org.layercut.instances.drone.Times;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Setting;
import org.layercut.model.Model;
import org.layercut.model.drone.PathModel;
import org.layercut.solver.Encoding;
import org.layercut.solver.Frame;
import org.layercut.solver.Job;
import org.layercut.solver.Method;
import org.layercut.solver.Procedure;
import org.layercut.solver.Run;
import org.layercut.solver.engine.DualByColumns;
import org.layercut.solver.engine.Formulations;

/** The bound of 5.5.1: column generation over ng-routes. */
final class NgRoute {
  private static final Setting<Long> NG_SIZE =
      Setting.whole(
          "ng-size", 1, Long.SIZE - 1, "Customers in each neighbourhood of ng-route (default 5).");

  private NgRoute() {}

  static Method method(String source) {
    Frame<Times> frame =
        Drones.FRAME.requiring(
            times -> {
              if (times.size() > Long.SIZE) {
                throw new InputException("method ng-route takes at most " + Long.SIZE + " nodes");
              }
            });
    String description = "Column generation over ng-routes";
    Procedure<Times> method =
        frame.method(
            "ng-route",
            Method.Kind.RELAXATION,
            description,
            source,
            job -> generate(job.bounded().warmedUp(), path -> {}),
            NG_SIZE);
    return method.withModel(
        frame
            .formulation("ng-route", description, source, NgRoute::addMaster)
            .withInfo(method.info())
            .withLegend("y_r is the share of the r-th generated route."));
  }

  private static Encoding addMaster(Model model, Job<Times> job) {
    List<PathModel.Path> paths = new ArrayList<>();
    model.markPartial(Math.max(0, generate(job, paths::add)));
    PathModel.addTo(model, paths, job.data().size());
    return Encoding.NONE;
  }

  /** Reports the bound as it rises, and returns it. */
  private static double generate(Job<Times> job, Consumer<PathModel.Path> listener) {
    Run run = job.run();
    Times times = job.data();
    int n = times.size();
    int size = run.setting(NG_SIZE).orElse(5L).intValue();
    long[] neighbourhoods =
        IntStream.range(0, n)
            .mapToLong(
                i ->
                    Bits.of(
                        n,
                        Nearest.of(
                            IntStream.range(1, n), j -> i == j ? -1 : times.truck()[i][j], size))[
                        0])
            .toArray();
    run.usesModel("ng-route");
    NgPaths paths =
        new NgPaths(
            new SortieModel(times),
            neighbourhoods,
            Drones.horizon(job),
            run::raiseBound,
            run.deadline());
    Optimiser.Optimum optimum =
        new DualByColumns(
                Formulations.lpBackend(run),
                (missing, time) ->
                    listener.accept(
                        new PathModel.Path(
                            time,
                            Arrays.stream(missing).mapToInt(each -> 1 - (int) each).toArray())))
            .maximise(
                paths,
                new double[n],
                new Optimiser.Limits(Integer.MAX_VALUE, 1e-7, run::cutoff, run.deadline()));
    run.statistics().put("columns", optimum.iterations());
    if (optimum.converged()) {
      run.converge();
    }
    return optimum.value();
  }
}
