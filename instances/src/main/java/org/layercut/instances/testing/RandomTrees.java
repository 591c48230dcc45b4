package org.layercut.instances.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.steiner.Edge;
import org.layercut.instances.steiner.HubTreeInstance;
import org.layercut.instances.steiner.PcstInstance;
import org.layercut.instances.steiner.SteinerGraph;
import org.layercut.instances.steiner.SteinerTree;
import org.layercut.instances.steiner.TreeInstance;
import org.layercut.instances.support.Bits;

/** Seeded small tree instances, which may be disconnected, and their optima by enumeration. */
public final class RandomTrees {
  private RandomTrees() {}

  @SuppressWarnings("EnumOrdinal") // It only makes related problems draw differently.
  public static TreeInstance awkward(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed * 2 + problem.ordinal());
    int n = random.nextInt(6) == 0 ? random.nextInt(1, 3) : random.nextInt(4, 8);
    DoubleSupplier cost = RandomCosts.kind(random, false);
    SteinerGraph graph =
        new SteinerGraph(
            n,
            IntStream.range(0, random.nextInt(n, 14))
                .mapToObj(e -> new Edge(random.nextInt(n), random.nextInt(n), cost.getAsDouble()))
                .toList());
    Set<Integer> terminals =
        random
            .ints(random.nextInt(problem == Problem.HSTT ? 7 : 3), 0, n)
            .boxed()
            .collect(Collectors.toSet());
    double[] values =
        DoubleStream.generate(() -> random.nextInt(3) == 0 ? 0 : cost.getAsDouble())
            .limit(n)
            .toArray();
    return problem == Problem.PCST
        ? new PcstInstance("awkward-" + seed, graph, values, terminals)
        : new HubTreeInstance(
            "awkward-" + seed,
            graph,
            terminals,
            Arrays.stream(values).map(value -> value / 4).toArray(),
            List.of(0.0, 1.0, 0.25, 0.5).get(random.nextInt(4)));
  }

  /** Tries every set of edges, or single vertex, with every set of hubs. */
  static double optimum(TreeInstance instance, ToDoubleFunction<Solution> cost) {
    List<List<Integer>> all =
        instance.graph().edges().stream().map(edge -> List.of(edge.a() + 1, edge.b() + 1)).toList();
    double best =
        IntStream.rangeClosed(1, instance.graph().size())
            .mapToDouble(
                id ->
                    Math.min(
                        cost.applyAsDouble(new SteinerTree(List.of(id), List.of(), List.of())),
                        cost.applyAsDouble(new SteinerTree(List.of(id), List.of(), List.of(id)))))
            .min()
            .orElseThrow();
    for (List<List<Integer>> edges : subsets(all)) {
      List<Integer> vertices = edges.stream().flatMap(List::stream).distinct().toList();
      if (!instance.check(new SteinerTree(vertices, edges, List.of())).feasible()) {
        continue;
      }
      for (List<Integer> hubs :
          subsets(instance.problem() == Problem.HSTT ? vertices : List.of())) {
        best = Math.min(best, cost.applyAsDouble(new SteinerTree(vertices, edges, hubs)));
      }
    }
    return best;
  }

  static <T> List<List<T>> subsets(List<T> items) {
    return IntStream.range(0, 1 << items.size())
        .mapToObj(
            set -> Arrays.stream(Bits.members(new long[] {set})).mapToObj(items::get).toList())
        .toList();
  }
}
