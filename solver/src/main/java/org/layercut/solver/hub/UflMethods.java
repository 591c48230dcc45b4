package org.layercut.solver.hub;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.layercut.solver.Encoding;
import org.layercut.solver.Frame;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.Run;

/** The catalogue's entries for facility location. */
public final class UflMethods implements MethodProvider {
  private static final int STEPS_PER_FACILITY = 20;
  private static final int ROUNDS_WITHOUT_LIMIT = 12;
  private static final int ROUNDS_BEFORE_TREE = 4;
  private static final Frame<Facilities> FRAME =
      Frame.of(UflInstance.class, (instance, run) -> Facilities.of(instance), Problem.UFL)
          .withFirstBound(facilities -> 0)
          .withHeuristic(
              (job, random) -> annealer(job.data(), job.run(), random)::nextRound,
              ROUNDS_BEFORE_TREE,
              ROUNDS_WITHOUT_LIMIT);

  @Override
  public List<Method> methods() {
    Method mip =
        FRAME
            .formulation(
                "mip",
                "The strong formulation",
                "Balinski 1965",
                (model, job) ->
                    new Opening(
                        job.data(),
                        FacilityModel.addTo(model, job.data(), !job.run().backend().isMipSolver()),
                        model.isOpen()))
            .withCuts(List.of(FacilityModel.FAMILY))
            .withLegend("y_i is 1 if facility i is open, and x_j_i if it serves customer j.");
    return List.of(
        FRAME.method(
            "auto",
            Method.Kind.EXACT,
            "Heuristic and branch-and-cut on mip",
            "",
            job -> mip.solve(job.instance(), job.run())),
        FRAME.heuristic("Annealing on the open facilities"),
        mip,
        FRAME.method(
            "approximation",
            Method.Kind.HEURISTIC,
            "The greedy algorithm with ratio 1.61",
            "Jain, Mahdian and Saberi 2002",
            job -> job.run().offer(allocation(job.data(), GreedyFacilities.solve(job.data())))));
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

  /**
   * With {@code stated}, x is binary and says who serves whom; else the nearest open facility does.
   */
  private record Opening(Facilities facilities, FacilityModel columns, boolean stated)
      implements Encoding {
    @Override
    public Optional<Solution> decode(double[] point) {
      if (stated) {
        return Optional.of(
            new Allocation(
                columns.customers().stream()
                    .mapToObj(
                        j ->
                            1
                                + columns.sites().stream()
                                    .filter(i -> columns.x().value(point, j, i) > 0.5)
                                    .findFirst()
                                    .orElse(-1))
                    .toList()));
      }
      return Optional.of(columns.opened(point))
          .filter(open -> open.length > 0 || facilities.serving().length == 0)
          .map(open -> allocation(facilities, open));
    }

    @Override
    public Optional<IntStream> encode(Solution solution) {
      Allocation allocation = (Allocation) solution;
      return Optional.of(
          IntStream.concat(
              allocation.open().stream().mapToInt(id -> columns.y().column(id - 1)),
              columns.customers().stream()
                  .filter(j -> stated)
                  .map(j -> columns.x().column(j, allocation.assignment().get(j) - 1))));
    }

    /** A customer has the negative of its id here, to tell it from a facility. */
    @Override
    public List<Link> links(double[] point) {
      int m = columns.sites().size();
      return IntStream.range(0, m * columns.customers().size())
          .mapToObj(k -> new Link(-1 - k / m, k % m + 1, columns.x().value(point, k / m, k % m)))
          .toList();
    }

    @Override
    public boolean integersDecide() {
      return true;
    }

    @Override
    public boolean allWhole() {
      return true;
    }
  }
}
