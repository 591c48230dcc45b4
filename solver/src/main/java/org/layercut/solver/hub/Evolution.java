package org.layercut.solver.hub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Shuffles;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Setting;
import org.layercut.model.hub.Domains;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.engine.Rounds;
import org.layercut.solver.engine.SubMip;

/**
 * Algorithm 3: a population of assignments, crossed and mutated by solving the MIP on what is not
 * fixed (Rothberg 2007).
 */
final class Evolution {
  private static final Setting<Double> MUTATION =
      Setting.number("mutation", 0, 1, "The first probability of a mutation (default 0.7).");
  private static final Setting<Double> CROSSOVER =
      Setting.number("crossover", 0, 1, "The first probability of a crossover (default 0.3).");
  private static final Setting<Double> DIVERSITY =
      Setting.number(
          "diversity",
          0,
          1000,
          "Stop when the others differ from the best in no more hubs than this, in the mean (default 1).");
  private static final Setting<Double> FREED =
      Setting.number(
          "mutation-share",
          0,
          1,
          "The share of the sites that the first mutation frees (default 0.2).");
  static final List<Setting<?>> SETTINGS =
      List.of(
          MUTATION,
          CROSSOVER,
          DIVERSITY,
          FREED,
          HubSearches.GAP,
          HubSearches.HUB_GAP,
          HubSearches.POOL,
          HubSearches.THETAS,
          SubMip.SECONDS,
          Rounds.ITERATIONS);

  /** The thesis runs Algorithm 1 on its samples, but not on the whole network (2.4.3). */
  private static final int LARGEST_SAMPLE = 70;

  /** Beyond this size SCIP seldom has a solution of HC-HND in time. */
  private static final int LARGEST_FOR_PRIORITIZED = 30;

  private static final int FULL_CROSSOVER_PERIOD = 5;
  private static final int FINALISTS = 3;

  /** Without any limit, the generations that may pass without a better solution. */
  private static final int PATIENCE = 40;

  /** Of the time limit, for one MIP. */
  private static final double MIP_SHARE = 1.0 / 30;

  /** Of the time left, for all generations. The rest is for the finalists. */
  private static final double BREEDING_SHARE = 0.85;

  /** A start is often within alpha 2 of the LP already, which would end its MIP at once. */
  private static final double GAP = 0.001;

  /** The factor by which a fruitless mutation changes the size of the next. */
  private static final double RESIZING = 0.75;

  private enum Outcome {
    IMPROVED,
    EXHAUSTED,
    OUT_OF_TIME
  }

  private record Individual(HubNetwork network, int[] assignment, double cost) {}

  private final Job<HubCosts> job;
  private final Run run;
  private final SplittableRandom random;
  private final double mipSeconds;

  /** The best come first. Nobody leaves. */
  private final List<Individual> population = new ArrayList<>();

  private double freedShare;

  Evolution(Job<HubCosts> job) {
    this.job = job;
    run = job.run();
    random = run.random(0);
    mipSeconds = MIP_SHARE * run.options().timeLimit();
    freedShare = run.setting(FREED).orElse(0.2);
  }

  void run() {
    HubSearches searches = new HubSearches(job, mipSeconds);
    searches.byFacilities().forEach(this::add);
    if (job.data().size() <= (run.asPublished() ? LARGEST_SAMPLE : LARGEST_FOR_PRIORITIZED)) {
      searches.prioritized().forEach(this::add);
    }
    if (!population.isEmpty()) {
      run.statistics().put("initialObjective", population.get(0).cost);
      evolve(run.deadline().within(BREEDING_SHARE * run.deadline().remaining()));
      finish();
    }
  }

  private void evolve(Deadline deadline) {
    Optional<Long> generations = run.setting(Rounds.ITERATIONS);
    // The diversity need not ever fall to its threshold.
    boolean limited = generations.isPresent() || Double.isFinite(run.options().timeLimit());
    double mutation = run.setting(MUTATION).orElse(0.7);
    double crossover = run.setting(CROSSOVER).orElse(0.3);
    double step = 0.1;
    for (long generation = 1, improved = 0;
        generation <= generations.orElse(Long.MAX_VALUE)
            && (limited || generation <= improved + PATIENCE)
            && !deadline.expired()
            && diversity() > run.setting(DIVERSITY).orElse(1.0);
        generation++) {
      double before = diversity();
      double best = population.get(0).cost;
      if (random.nextDouble() < mutation) {
        mutate(parent());
      }
      int worse = random.nextInt(1, population.size());
      if (generation % FULL_CROSSOVER_PERIOD == 0) {
        cross(List.copyOf(population));
      } else if (random.nextDouble() < crossover) {
        cross(List.of(population.get(random.nextInt(worse)), population.get(worse)));
      }
      improved = gains(population.get(0).cost, best) ? generation : improved;
      double ratio = diversity() / before;
      double change = ratio < crossover ? step : ratio * mutation > 1 ? -step : 0;
      mutation += change;
      crossover -= change;
      step *= change == 0 ? 1 : 0.75;
      run.statistics().count("iterations", 1);
      run.statistics().put("population", population.size());
    }
  }

  /** FH-HND on each set of hubs, from its best individual. */
  private void finish() {
    int n = job.data().size();
    Map<List<Integer>, Individual> byHubs = new LinkedHashMap<>();
    population.forEach(each -> byHubs.putIfAbsent(each.network.hubs(), each));
    byHubs.values().stream()
        .limit(run.asPublished() && n <= LARGEST_SAMPLE ? byHubs.size() : FINALISTS)
        .forEach(
            each ->
                breed(
                    Domains.withHubs(n, HubCosts.hubs(each.assignment)),
                    each,
                    Double.POSITIVE_INFINITY));
  }

  /** The better of two at random, since a poor individual's child seldom beats the best. */
  private Individual parent() {
    int rank = random.nextInt(population.size());
    return population.get(
        run.asPublished() ? rank : Math.min(rank, random.nextInt(population.size())));
  }

  /**
   * The freed sites may go to any open hub or to each other. So may the sites of a freed hub. Fewer
   * are freed after a MIP that was too large, and more after one that was too small.
   */
  private void mutate(Individual parent) {
    int n = job.data().size();
    int[] assignment = parent.assignment;
    long[] freed =
        Bits.of(n, Arrays.copyOf(Shuffles.range(0, n, random), (int) Math.ceil(freedShare * n)));
    Domains domains =
        Domains.of(
            n,
            (i, k) ->
                (Bits.has(freed, i) || Bits.has(freed, assignment[i]))
                    ? (assignment[k] == k || Bits.has(freed, k))
                    : assignment[i] == k);
    freedShare =
        switch (breed(domains, parent, mipSeconds)) {
          case IMPROVED -> freedShare;
          case EXHAUSTED -> Math.min(1, freedShare / RESIZING);
          case OUT_OF_TIME -> Math.max(Math.min(1, 2.0 / n), freedShare * RESIZING);
        };
  }

  /** A variable is fixed where all parents agree. The best parent comes first. */
  private void cross(List<Individual> parents) {
    breed(
        Domains.of(
            job.data().size(),
            (i, k) -> parents.stream().anyMatch(parent -> parent.assignment[i] == k)),
        parents.get(0),
        mipSeconds);
  }

  private Outcome breed(Domains domains, Individual start, double seconds) {
    Restriction restriction = Restriction.to(job, domains);
    Deadline limit = SubMip.limit(run, seconds);
    Optional<HubNetwork> child =
        restriction.improve(start.network, run.setting(HubSearches.GAP).orElse(GAP), limit);
    child.ifPresent(this::add);
    if (child.filter(network -> gains(run.check(network).cost(), start.cost)).isPresent()) {
      return Outcome.IMPROVED;
    }
    return limit.expired() ? Outcome.OUT_OF_TIME : Outcome.EXHAUSTED;
  }

  private static boolean gains(double cost, double before) {
    return cost < (1 - 1e-9) * before;
  }

  private void add(HubNetwork network) {
    population.add(
        new Individual(network, HubCosts.assignment(network), run.check(network).cost()));
    population.sort(Comparator.comparingDouble(Individual::cost));
  }

  /** The mean number of hubs in which the others differ from the best. */
  private double diversity() {
    int[] best = population.get(0).assignment;
    return population.stream()
        .skip(1)
        .mapToLong(
            other ->
                IntStream.range(0, best.length)
                    .filter(v -> (best[v] == v) != (other.assignment[v] == v))
                    .count())
        .average()
        .orElse(0);
  }
}
