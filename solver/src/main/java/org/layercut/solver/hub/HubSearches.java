package org.layercut.solver.hub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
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
import org.layercut.model.Program;
import org.layercut.model.backend.MipSolver;
import org.layercut.model.hub.Assignments;
import org.layercut.model.hub.Domains;
import org.layercut.model.hub.FacilityModel;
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
          "The gap to which restricted problems are solved: alpha 2 (default 0.02; 0.001 for those of evolutionary that have a start).");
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
              "The hubs of fixed-hubs, by id (default: those of a good chlp solution; as published, of hub-choice)."));

  private static final int FEW_HUBS = 5;

  private final Job<HubCosts> job;
  private final Run run;
  private final int n;

  /** The most for one restricted problem. */
  private final double seconds;

  HubSearches(Job<HubCosts> job) {
    this(job, Double.POSITIVE_INFINITY);
  }

  HubSearches(Job<HubCosts> job, double seconds) {
    this.job = job;
    this.seconds = seconds;
    run = job.run();
    n = job.data().size();
  }

  /** Algorithm 1. */
  List<HubNetwork> prioritized() {
    return prioritized(run.setting(POOL).orElse(2L));
  }

  /**
   * MPSolver has no pool of solutions, so each further set of hubs comes from forbidding the
   * earlier ones.
   */
  private List<HubNetwork> prioritized(long sets) {
    Restriction choice = Restriction.hubChoice(job);
    int[][] z = choice.columns().spokes().table();
    List<Row> forbidden = new ArrayList<>();
    List<HubNetwork> found = new ArrayList<>();
    for (long k = 0; k < sets; k++) {
      double[] point = solve(choice.program().with(forbidden), run.setting(HUB_GAP).orElse(0.02));
      if (point.length == 0) {
        break;
      }
      int[] hubs = choice.columns().spokes().hubs(point);
      withHubs(hubs).ifPresent(found::add);
      RowSum other = new RowSum();
      IntStream.range(0, n)
          .forEach(v -> other.add(Arrays.binarySearch(hubs, v) >= 0 ? -1 : 1, z[v][v]));
      forbidden.add(other.atLeast(Assignments.FAMILY, 1 - hubs.length));
    }
    return found;
  }

  /** FH-HND. Without given hubs, the thesis takes those of HC-HND. */
  void fixedHubs() {
    List<int[]> chosen = new ArrayList<>();
    run.setting(HUBS)
        .ifPresentOrElse(
            ids -> chosen.add(ids.stream().mapToInt(id -> id.intValue() - 1).distinct().toArray()),
            () -> run.borrow("annealed-hubs", () -> chosen.add(annealedHubs())));
    if (chosen.isEmpty()) {
      prioritized(1);
    } else if (Arrays.stream(chosen.get(0)).anyMatch(hub -> hub >= n)) {
      throw new InputException("hubs must be ids from 1 to " + n);
    } else {
      withHubs(chosen.get(0));
    }
  }

  /** HC-HND as a bound, which is the MIP solver's own. */
  void hubChoice() {
    job.bounded().warmedUp();
    MipSolver.Answer answer =
        SubMip.solve(Restriction.hubChoice(job).program(), 0, run, run.deadline());
    run.raiseBound(answer.bound());
    if (answer.finished()) {
      run.converge();
    }
  }

  /** Algorithm 2. The best solutions come first. */
  List<HubNetwork> byFacilities() {
    Set<List<Integer>> seen = new HashSet<>();
    List<HubNetwork> found = new ArrayList<>();
    for (double theta :
        run.setting(THETAS).orElse(List.of(1.0, 0.8, 1.2, 0.6, 1.4, 0.4, 1.6, 0.2))) {
      Facilities facilities = Facilities.of(job.data(), theta);
      Consumer<int[]> complete =
          hubs -> {
            int[] assignment = facilities.nearestHubs(hubs);
            if (seen.add(Arrays.stream(assignment).boxed().toList())) {
              withAssignment(assignment).ifPresent(found::add);
            }
          };
      locate(facilities)
          .ifPresentOrElse(
              complete,
              () ->
                  run.borrow(
                      "greedy-facilities",
                      () -> complete.accept(GreedyFacilities.solve(facilities))));
    }
    return best(found, run.setting(POOL).orElse(Long.MAX_VALUE));
  }

  private Optional<HubNetwork> withHubs(int[] hubs) {
    return restricted(Domains.withHubs(n, hubs), Facilities.of(job.data(), 1).nearestHubs(hubs));
  }

  /** In the CHLP the assignment decides everything. */
  private Optional<HubNetwork> withAssignment(int[] assignment) {
    return job.data().hasTrucks()
        ? restricted(Domains.of(n, (i, k) -> assignment[i] == k), assignment)
        : Optional.of(direct(assignment));
  }

  /** The assignment with direct trucks stands in if the solver finds nothing better in time. */
  private Optional<HubNetwork> restricted(Domains domains, int[] assignment) {
    List<HubNetwork> found = new ArrayList<>();
    Runnable standIn = () -> run.borrow("direct-routes", () -> found.add(direct(assignment)));
    // A large MIP can outlast the run. A small one often ties, and should then have the credit.
    if (domains.candidates().length > FEW_HUBS) {
      standIn.run();
    }
    try {
      Restriction.to(job, domains)
          .solve(run.setting(GAP).orElse(0.02), SubMip.limit(run, seconds))
          .ifPresent(found::add);
    } finally {
      standIn.run();
    }
    return best(found, 1).stream().findFirst();
  }

  private HubNetwork direct(int[] assignment) {
    HubNetwork network = job.data().direct(assignment);
    Hubs.offer(job, network);
    return network;
  }

  private List<HubNetwork> best(List<HubNetwork> networks, long count) {
    return networks.stream()
        .sorted(Comparator.comparingDouble(network -> run.check(network).cost()))
        .limit(count)
        .toList();
  }

  private int[] annealedHubs() {
    Annealer<AllocationMoves.Choice> annealer = Hubs.allocator(job, choice -> {}, run.random(0));
    annealer.rounds(2);
    return HubCosts.hubs(annealer.best().orElseThrow().assignment());
  }

  private Optional<int[]> locate(Facilities facilities) {
    run.usesModel("facility-location");
    try (Model model = new Model(run.deadline())) {
      FacilityModel columns = FacilityModel.addTo(model, facilities, false);
      return Optional.of(solve(model.compile(), 0))
          .filter(point -> point.length > 0)
          .map(columns::opened);
    }
  }

  private double[] solve(Program program, double gap) {
    return SubMip.solve(program, gap, run, SubMip.limit(run)).values();
  }
}
