package org.layercut.instances.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.hub.Allocation;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.instances.hub.UflInstance;
import org.layercut.instances.support.Tables;

/** Seeded small hub and facility instances, and their optima by enumeration. */
public final class RandomHubs {
  /** The flows between more hubs would take an LP. */
  private static final int MOST_HND_HUBS = 3;

  private RandomHubs() {}

  /**
   * With asymmetric and zero flows, discounts of 0 and 1, and distances that need not be metric.
   */
  @SuppressWarnings("EnumOrdinal") // It only makes related problems draw differently.
  public static HubInstance awkward(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed * 2 + problem.ordinal());
    int n = random.nextInt(6) == 0 ? random.nextInt(1, 3) : random.nextInt(3, 7);
    DoubleSupplier cost = RandomCosts.kind(random, false);
    double[][] distances = RandomCosts.matrix(random, n, cost);
    int zeros = random.nextInt(8) == 0 ? 1 : random.nextInt(2, 6);
    boolean real = random.nextBoolean();
    double[][] flows =
        Tables.of(
            n,
            n,
            (i, j) ->
                random.nextInt(zeros) == 0
                    ? 0
                    : real ? random.nextDouble(6) : random.nextInt(1, 6));
    double prohibitive = 1000 * n * n * (Tables.magnitude(distances) + 1e-3);
    double[] hubCosts =
        IntStream.range(0, n)
            .mapToDouble(
                v ->
                    problem == Problem.HND && v >= MOST_HND_HUBS
                        ? prohibitive
                        : Math.min(prohibitive / 2, random.nextInt(8) * cost.getAsDouble()))
            .toArray();
    boolean factors = random.nextInt(3) == 0;
    HubInstance instance =
        HubInstance.of(
            "awkward-" + seed,
            distances,
            flows,
            hubCosts,
            new HubInstance.Rates(
                factors ? 3 : 1,
                List.of(0.0, 1.0, 0.2, 0.5).get(random.nextInt(4)),
                factors ? 2 : 1));
    return problem == Problem.HND ? instance.withTrucks(random.nextInt(3, 15)) : instance;
  }

  static double optimum(HubInstance instance, ToDoubleFunction<Solution> cost) {
    int n = instance.size();
    int hubs = instance.truckCapacity().isPresent() ? Math.min(n, MOST_HND_HUBS) : n;
    double best = Double.POSITIVE_INFINITY;
    for (List<Integer> assignment : assignments(n, hubs)) {
      if (assignment.stream().allMatch(hub -> assignment.get(hub - 1).equals(hub))) {
        best =
            Math.min(
                best,
                instance.truckCapacity().isPresent()
                    ? withTrucks(instance, assignment, cost)
                    : cost.applyAsDouble(
                        new HubNetwork(
                            assignment, List.of(), List.of(), Optional.empty(), List.of())));
      }
    }
    return best;
  }

  public static UflInstance facilities(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    DoubleSupplier cost = RandomCosts.kind(random, false);
    int m = random.nextInt(1, 6);
    return new UflInstance(
        "awkward-" + seed,
        DoubleStream.generate(cost).limit(m).toArray(),
        Tables.of(random.nextInt(7), m, (j, i) -> cost.getAsDouble()));
  }

  static double optimum(UflInstance instance, ToDoubleFunction<Solution> cost) {
    return assignments(instance.customers(), instance.facilities()).stream()
        .mapToDouble(each -> cost.applyAsDouble(new Allocation(each)))
        .min()
        .orElseThrow();
  }

  /**
   * Tries all numbers of trucks. On a triangle, goods go directly while there is room, and the rest
   * by the third hub.
   */
  private static double withTrucks(
      HubInstance instance, List<Integer> assignment, ToDoubleFunction<Solution> cost) {
    double capacity = instance.truckCapacity().orElseThrow();
    double[][] between = new double[3][3];
    for (int i = 0; i < instance.size(); i++) {
      for (int j = 0; j < instance.size(); j++) {
        between[assignment.get(i) - 1][assignment.get(j) - 1] +=
            assignment.get(i).equals(assignment.get(j)) ? 0 : instance.flow(i, j);
      }
    }
    double best = Double.POSITIVE_INFINITY;
    for (List<Integer> counts :
        assignments(3, 2 + (int) (2 * Tables.magnitude(between) / capacity))) {
      List<HubNetwork.Lane> lanes = new ArrayList<>();
      List<HubNetwork.Flow> flows = new ArrayList<>();
      for (int p = 0; p < 3; p++) {
        for (int q = 0; q < 3; q++) {
          if (p != q) {
            int third = 3 - p - q;
            int trucks = counts.get(third) - 1;
            double direct = Math.min(between[p][q], trucks * capacity);
            if (p < q && trucks > 0) {
              lanes.add(new HubNetwork.Lane(p + 1, q + 1, trucks));
            }
            flows.addAll(
                List.of(
                    new HubNetwork.Flow(p + 1, p + 1, q + 1, direct),
                    new HubNetwork.Flow(p + 1, p + 1, third + 1, between[p][q] - direct),
                    new HubNetwork.Flow(p + 1, third + 1, q + 1, between[p][q] - direct)));
          }
        }
      }
      flows.removeIf(flow -> flow.volume() == 0);
      best =
          Math.min(
              best,
              cost.applyAsDouble(
                  new HubNetwork(assignment, lanes, flows, Optional.empty(), List.of())));
    }
    return best;
  }

  /** All lists of so many numbers from 1 to {@code choices}. */
  static List<List<Integer>> assignments(int length, int choices) {
    return IntStream.range(0, (int) Math.pow(choices, length))
        .mapToObj(
            code ->
                IntStream.range(0, length)
                    .mapToObj(k -> code / (int) Math.pow(choices, k) % choices + 1)
                    .toList())
        .toList();
  }
}
