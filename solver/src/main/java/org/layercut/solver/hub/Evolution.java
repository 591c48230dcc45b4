package org.layercut.solver.hub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Shuffles;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.instances.support.Bits;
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
          "mutation-share", 0, 1, "The share of the sites that a mutation frees (default 0.2).");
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

  /** The thesis leaves out Algorithm 1 on its largest network, whose LP takes over an hour. */
  private static final int LARGEST_FOR_PRIORITIZED = 30;

  private static final int FULL_CROSSOVER_PERIOD = 5;
  private static final int GENERATIONS = 40;
  private static final int FINALISTS = 3;

  private record Individual(int[] assignment, double cost) {}

  private final Job<HubCosts> job;
  private final Run run;
  private final SplittableRandom random;
  private final List<Individual> population = new ArrayList<>();

  Evolution(Job<HubCosts> job) {
    this.job = job;
    run = job.run();
    random = run.random(0);
  }

  void run() {
    HubSearches.byFacilities(job).forEach(this::add);
    if (job.data().size() <= LARGEST_FOR_PRIORITIZED) {
      HubSearches.prioritized(job).forEach(this::add);
    }
    run.statistics().put("initialObjective", run.objective());
    int size = population.size();
    double mutation = run.setting(MUTATION).orElse(0.7);
    double crossover = run.setting(CROSSOVER).orElse(0.3);
    double step = 0.1;
    for (long generation = 1;
        generation <= run.setting(Rounds.ITERATIONS).orElse((long) GENERATIONS)
            && diversity() > run.setting(DIVERSITY).orElse(1.0);
        generation++) {
      double before = diversity();
      if (random.nextDouble() < mutation) {
        mutate(population.get(random.nextInt(population.size())));
      }
      int worse = random.nextInt(1, population.size());
      if (generation % FULL_CROSSOVER_PERIOD == 0) {
        cross(List.copyOf(population));
      } else if (random.nextDouble() < crossover) {
        cross(List.of(population.get(worse), population.get(random.nextInt(worse))));
      }
      population.subList(size, population.size()).clear();
      double ratio = diversity() / before;
      double change = ratio < crossover ? step : ratio * mutation > 1 ? -step : 0;
      mutation += change;
      crossover -= change;
      step *= change == 0 ? 1 : 0.75;
      run.statistics().count("iterations", 1);
    }
    population.stream()
        .map(individual -> Arrays.stream(HubCosts.hubs(individual.assignment)).boxed().toList())
        .distinct()
        .limit(FINALISTS)
        .toList()
        .forEach(hubs -> HubSearches.withHubs(job, hubs.stream().mapToInt(hub -> hub).toArray()));
  }

  /** The freed sites may go to any open hub or to each other. So may the sites of a freed hub. */
  private void mutate(Individual parent) {
    int n = job.data().size();
    int[] assignment = parent.assignment;
    long[] freed =
        Bits.of(
            n,
            Arrays.copyOf(
                Shuffles.range(0, n, random), (int) Math.ceil(run.setting(FREED).orElse(0.2) * n)));
    breed(
        Domains.of(
            n,
            (i, k) ->
                (Bits.has(freed, i) || Bits.has(freed, assignment[i]))
                    ? (assignment[k] == k || Bits.has(freed, k))
                    : assignment[i] == k));
  }

  /** A variable is fixed where all parents agree. */
  private void cross(List<Individual> parents) {
    breed(
        Domains.of(
            job.data().size(),
            (i, k) -> parents.stream().anyMatch(parent -> parent.assignment[i] == k)));
  }

  private void breed(Domains domains) {
    Hubs.solveRestricted(job, domains, HubSearches.gap(run)).ifPresent(this::add);
  }

  private void add(HubNetwork network) {
    population.add(new Individual(HubCosts.assignment(network), run.check(network).cost()));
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
