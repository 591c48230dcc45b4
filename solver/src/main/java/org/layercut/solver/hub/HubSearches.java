package org.layercut.solver.hub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.layercut.heuristics.hub.AllocationMoves;
import org.layercut.heuristics.hub.GreedyFacilities;
import org.layercut.heuristics.search.Annealer;
import org.layercut.instances.InputException;
import org.layercut.instances.hub.Facilities;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.instances.support.Setting;
import org.layercut.model.Model;
import org.layercut.model.backend.MipSolver;
import org.layercut.model.hub.Assignments;
import org.layercut.model.hub.Domains;
import org.layercut.model.hub.FacilityModel;
import org.layercut.model.hub.FlowModel;
import org.layercut.separation.Row;
import org.layercut.separation.RowSum;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.engine.SubMip;

/** Algorithms 1 and 2, which also give the first population of Algorithm 3. */
final class HubSearches {
  static final Setting<Double> HUB_GAP =
      Setting.number("hub-gap", 0, 1, "The gap to which HC-HND is solved: alpha 1 (default 0.02).");
  static final Setting<Double> GAP =
      Setting.number(
          "mip-gap",
          0,
          1,
          "The gap to which restricted problems are solved: alpha 2 (default 0.02).");
  static final Setting<Long> POOL =
      Setting.whole(
          "pool-size",
          1,
          1000,
          "The sets of hubs or solutions that are kept: k (default 2 in prioritized, else all).");
  static final Setting<List<Double>> THETAS =
      Setting.list(
          Setting.number(
              "thetas",
              0,
              1e6,
              "The weights of the spokes in facility location: L (default 0.2,0.4,...,1.6)."));
  static final Setting<List<Long>> HUBS =
      Setting.list(
          Setting.whole(
              "hubs",
              1,
              HubInstance.MAX_SITES,
              "The hubs of fixed-hubs, by id (default: those of a good chlp solution)."));

  private HubSearches() {}

  static double gap(Run run) {
    return run.setting(GAP).orElse(0.02);
  }

  /**
   * Algorithm 1. MPSolver has no pool of solutions, so each further set of hubs comes from
   * forbidding the earlier ones.
   */
  static List<HubNetwork> prioritized(Job<HubCosts> job) {
    Run run = job.run();
    Hubs.Stated choice = Hubs.state(job, Domains.all(job.data().size()), FlowModel.Form.HUB_CHOICE);
    int[][] z = choice.columns().spokes().table();
    List<Row> forbidden = new ArrayList<>();
    List<HubNetwork> found = new ArrayList<>();
    for (long k = 0; k < run.setting(POOL).orElse(2L); k++) {
      double[] point =
          SubMip.solve(choice.program().with(forbidden), run.setting(HUB_GAP).orElse(0.02), run)
              .values();
      if (point.length == 0) {
        break;
      }
      int[] hubs = choice.columns().spokes().hubs(point);
      withHubs(job, hubs).ifPresent(found::add);
      RowSum other = new RowSum();
      IntStream.range(0, job.data().size())
          .forEach(v -> other.add(Arrays.binarySearch(hubs, v) >= 0 ? -1 : 1, z[v][v]));
      forbidden.add(other.atLeast(Assignments.FAMILY, 1 - hubs.length));
    }
    return found;
  }

  /** FH-HND. The nearest hubs with direct trucks stand in if the solver finds nothing in time. */
  static Optional<HubNetwork> withHubs(Job<HubCosts> job, int[] hubs) {
    Hubs.offer(job, job.data().direct(Facilities.of(job.data(), 1).nearestHubs(hubs)));
    return Hubs.solveRestricted(job, Domains.withHubs(job.data().size(), hubs), gap(job.run()));
  }

  static void fixedHubs(Job<HubCosts> job) {
    int[] hubs =
        job.run()
            .setting(HUBS)
            .map(ids -> ids.stream().mapToInt(id -> id.intValue() - 1).distinct().toArray())
            .orElseGet(
                () -> {
                  Annealer<AllocationMoves.Choice> annealer =
                      Hubs.allocator(job, choice -> {}, job.run().random(0));
                  annealer.rounds(2);
                  return HubCosts.hubs(annealer.best().orElseThrow().assignment());
                });
    if (Arrays.stream(hubs).anyMatch(hub -> hub >= job.data().size())) {
      throw new InputException("hubs must be ids from 1 to " + job.data().size());
    }
    withHubs(job, hubs);
  }

  /** HC-HND as a bound, which is the MIP solver's own. */
  static void hubChoice(Job<HubCosts> job) {
    Run run = job.run();
    job.bounded().warmedUp();
    MipSolver.Answer answer =
        SubMip.solve(
            Hubs.state(job, Domains.all(job.data().size()), FlowModel.Form.HUB_CHOICE).program(),
            0,
            run,
            run.deadline());
    run.raiseBound(answer.bound());
    if (answer.finished()) {
      run.converge();
    }
  }

  /** Algorithm 2. The best solutions come first. */
  static List<HubNetwork> byFacilities(Job<HubCosts> job) {
    Run run = job.run();
    Set<List<Integer>> seen = new HashSet<>();
    List<HubNetwork> found = new ArrayList<>();
    for (double theta :
        run.setting(THETAS).orElse(List.of(1.0, 0.8, 1.2, 0.6, 1.4, 0.4, 1.6, 0.2))) {
      Facilities facilities = Facilities.of(job.data(), theta);
      int[] assignment = facilities.nearestHubs(locate(facilities, run));
      HubNetwork direct = job.data().direct(assignment);
      if (seen.add(direct.assignment())) {
        Hubs.offer(job, direct);
        found.add(
            Hubs.solveRestricted(
                    job, Domains.of(job.data().size(), (i, k) -> assignment[i] == k), gap(run))
                .orElse(direct));
      }
    }
    return found.stream()
        .sorted(Comparator.comparingDouble(network -> run.check(network).cost()))
        .limit(run.setting(POOL).orElse(Long.MAX_VALUE))
        .toList();
  }

  private static int[] locate(Facilities facilities, Run run) {
    try (Model model = new Model(run.deadline())) {
      FacilityModel columns = FacilityModel.addTo(model, facilities, false);
      double[] point = SubMip.solve(model.compile(), 0, run).values();
      return point.length == 0 ? GreedyFacilities.solve(facilities) : columns.opened(point);
    }
  }
}
