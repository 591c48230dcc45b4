package org.layercut.solver.hub;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.hub.FacilityMoves;
import org.layercut.heuristics.hub.GreedyFacilities;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.Link;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.hub.Allocation;
import org.layercut.instances.hub.Facilities;
import org.layercut.instances.hub.UflInstance;
import org.layercut.model.hub.FacilityModel;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.Run;
import org.layercut.solver.engine.Encoding;
import org.layercut.solver.engine.MilpMethod;
import org.layercut.solver.engine.Rounds;
import org.layercut.solver.engine.SimpleMethod;

/** The catalogue's entries for facility location. */
public final class UflMethods implements MethodProvider {
  private static final int STEPS_PER_FACILITY = 20;
  private static final int ROUNDS_WITHOUT_LIMIT = 12;
  private static final int WARM_UP_ROUNDS = 4;

  @Override
  public List<Method> methods() {
    MilpMethod mip =
        new MilpMethod(
            info("mip", Method.Kind.FORMULATION, "The strong formulation", "Balinski 1965"),
            List.of(FacilityModel.FAMILY),
            "y_i is 1 if facility i is open.",
            (instance, run) -> {
              Facilities facilities = Facilities.of((UflInstance) instance);
              return new MilpMethod.Preparation(
                  false,
                  () -> {
                    run.raiseBound(0);
                    annealer(facilities, run, run.random(0)).rounds(WARM_UP_ROUNDS);
                  },
                  model ->
                      new Opening(
                          facilities,
                          FacilityModel.addTo(model, facilities, !run.backend().isMipSolver())));
            });
    return List.of(
        SimpleMethod.of(
            info("auto", Method.Kind.EXACT, "Heuristic and branch-and-cut on mip", ""), mip::solve),
        SimpleMethod.of(
            info("heuristic", Method.Kind.HEURISTIC, "Annealing on the open facilities", ""),
            (instance, run) -> {
              Facilities facilities = Facilities.of((UflInstance) instance);
              Rounds.onAllThreads(
                  run,
                  ROUNDS_WITHOUT_LIMIT,
                  random -> annealer(facilities, run, random)::nextRound);
            },
            Rounds.ITERATIONS),
        mip,
        SimpleMethod.of(
            info(
                "approximation",
                Method.Kind.HEURISTIC,
                "The greedy algorithm with ratio 1.61",
                "Jain, Mahdian and Saberi 2002"),
            (instance, run) -> {
              Facilities facilities = Facilities.of((UflInstance) instance);
              run.offer(allocation(facilities, GreedyFacilities.solve(facilities)));
            }));
  }

  private static Annealer<int[]> annealer(Facilities facilities, Run run, SplittableRandom random) {
    return new Annealer<>(
        new FacilityMoves(facilities, random),
        (long) STEPS_PER_FACILITY * facilities.opening().length,
        open -> run.offer(allocation(facilities, open)),
        random,
        run.deadline());
  }

  private static Solution allocation(Facilities facilities, int[] open) {
    return new Allocation(Arrays.stream(facilities.nearest(open)).mapToObj(i -> i + 1).toList());
  }

  private static Method.Info info(
      String name, Method.Kind kind, String description, String source) {
    return new Method.Info(name, kind, Set.of(Problem.UFL), description, source);
  }

  private record Opening(Facilities facilities, FacilityModel columns) implements Encoding {
    @Override
    public Optional<Solution> decode(double[] point) {
      return Optional.of(columns.opened(point))
          .filter(open -> open.length > 0 || facilities.serving().length == 0)
          .map(open -> allocation(facilities, open));
    }

    @Override
    public int[] encode(Solution solution) {
      return ((Allocation) solution)
          .open().stream().mapToInt(id -> columns.open()[id - 1]).toArray();
    }

    /** A customer has the negative of its id here, to tell it from a facility. */
    @Override
    public List<Link> links(double[] point) {
      int m = columns.open().length;
      return IntStream.range(0, m * columns.serving().length)
          .mapToObj(k -> new Link(-1 - k / m, k % m + 1, point[columns.serving()[k / m][k % m]]))
          .toList();
    }

    @Override
    public boolean onesDetermine() {
      return false;
    }

    @Override
    public boolean allWhole() {
      return true;
    }
  }
}
