package org.layercut.bounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jgrapht.Graph;
import org.junit.jupiter.api.Test;
import org.layercut.bounding.lagrange.Dual;
import org.layercut.bounding.lagrange.Optimiser;
import org.layercut.bounding.lagrange.ProximalBundle;
import org.layercut.heuristics.search.Annealer;
import org.layercut.heuristics.search.Cheapest;
import org.layercut.heuristics.search.Grasp;
import org.layercut.heuristics.search.Landscape;
import org.layercut.heuristics.search.Vnd;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.testing.TestFiles;
import org.layercut.separation.Row;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.LayeredGraphs;
import org.layercut.separation.graph.Layering;
import org.layercut.separation.graph.MinCut;

/** The snippets of docs/parts.md. The searches order jobs for the least sum of completion times. */
class PartsManualTest {
  private static final int[] DURATION = {4, 1, 5, 3, 2};
  private static final int[] OPTIMUM = {1, 4, 3, 0, 2};

  private final SplittableRandom random = new SplittableRandom(1);
  private final Deadline deadline = Deadline.none();

  @Test
  void everySnippetStandsHere() throws IOException {
    Path root = TestFiles.root();
    String source =
        Files.readString(
            root.resolve("bounding/src/test/java/org/layercut/bounding/PartsManualTest.java"));
    assertThat(
            Pattern.compile("(?s)```java(.*?)```")
                .matcher(Files.readString(root.resolve("docs/parts.md")))
                .results()
                .map(snippet -> snippet.group(1).replaceAll("\\s", "")))
        .isNotEmpty()
        .allMatch(source.replaceAll("\\s", "")::contains);
  }

  @Test
  void layeredGraphs() {
    int n = 3;
    int capacity = 3;
    int[] demand = {0, 1, 2};
    LayeredGraph original = LayeredGraph.complete(n);
    Layering.BranchingRule below = (i, j, q) -> LongStream.rangeClosed(demand[j], q - demand[i]);
    LayeredGraph trees = Layering.branching(original, capacity, below).trees();
    assertThat(Arrays.stream(trees.copies(2)).mapToLong(trees::state)).containsExactly(2L, 3L);

    Layering.Rule position = (i, j, p) -> (j == n - 1) == (p == n - 2) ? p + 1 : Layering.FORBIDDEN;
    LayeredGraph paths = Layering.of(original, 0, position).paths();
    assertThat(paths.arcs()).isEqualTo(2);

    Graph<Integer, Integer> graph = trees.toJGraphT();
    LayeredGraph back = LayeredGraphs.fromJGraphT(graph, original, trees::location, trees::state);
    assertThat(back.entering(1)).isEqualTo(trees.entering(1));

    double[] point = new double[trees.arcs()];
    int j = 2;
    MinCut cuts = new MinCut(trees, point);
    Optional<Row> row =
        cuts.below(1, trees.copies(0), trees.copies(j))
            .map(cut -> Row.atLeast("mine", cut.arcs(), 1));
    assertThat(row.orElseThrow().violation(point)).isEqualTo(1);
  }

  @Test
  void descentAndGrasp() {
    int[] start = {0, 1, 2, 3, 4};
    List<Vnd.Neighbourhood<int[]>> moves =
        List.of(order -> betterSwap(order, 1), order -> betterSwap(order, 2));
    int[] local = Vnd.descend(start, moves, deadline);
    assertThat(local).isEqualTo(OPTIMUM);

    Grasp<int[]> grasp = new Grasp<>(3, Arrays::hashCode);
    Optional<int[]> best =
        grasp.search(
            this::build, order -> Vnd.descend(order, moves, deadline), this::total, 50, deadline);
    assertThat(best.orElseThrow()).isEqualTo(OPTIMUM);
  }

  @Test
  void annealing() {
    Annealer<int[]> annealer = new Annealer<>(new Jobs(), 1000, order -> {}, random, deadline);
    annealer.rounds(5);
    int[] best = annealer.best().orElseThrow();
    assertThat(best).isEqualTo(OPTIMUM);
  }

  /** Buys items at least cost until their sizes reach the need; that row is relaxed. */
  record Cover(double[] cost, double[] size, double need) implements Dual {
    @Override
    public int dimension() {
      return 1;
    }

    @Override
    public boolean isSigned(int multiplier) {
      return true;
    }

    @Override
    public double scale() {
      return Arrays.stream(cost).sum();
    }

    @Override
    public Evaluation evaluate(double[] u) {
      double value = u[0] * need;
      double missing = need;
      for (int i = 0; i < cost.length; i++) {
        if (cost[i] < u[0] * size[i]) {
          value += cost[i] - u[0] * size[i];
          missing -= size[i];
        }
      }
      return new Evaluation(value, new double[] {missing});
    }
  }

  @Test
  void lagrange() {
    Dual dual = new Cover(new double[] {2, 6}, new double[] {2, 2}, 3);
    double bound =
        new ProximalBundle().maximise(dual, new double[1], Optimiser.Limits.of(100)).value();
    assertThat(bound).isCloseTo(5, within(1e-4));
  }

  private final class Jobs implements Landscape<int[]> {
    @Override
    public int[] construct() {
      return build(DURATION.length).orElseThrow();
    }

    @Override
    public double cost(int[] order) {
      return total(order);
    }

    @Override
    public int[] shake(int[] order) {
      return swapped(order, random.nextInt(order.length), random.nextInt(order.length));
    }

    @Override
    public double temperature(int[] order) {
      return 1;
    }
  }

  private Optional<int[]> build(int choices) {
    int[] order = IntStream.range(0, DURATION.length).toArray();
    for (int p = 0; p < order.length; p++) {
      Cheapest next = new Cheapest(choices);
      for (int q = p; q < order.length; q++) {
        next.add(q, DURATION[order[q]]);
      }
      order = swapped(order, p, (int) next.draw(random));
    }
    return Optional.of(order);
  }

  private Optional<int[]> betterSwap(int[] order, int distance) {
    return IntStream.range(distance, order.length)
        .mapToObj(p -> swapped(order, p - distance, p))
        .filter(next -> total(next) < total(order))
        .findFirst();
  }

  private double total(int[] order) {
    return IntStream.range(0, order.length).map(p -> (order.length - p) * DURATION[order[p]]).sum();
  }

  private static int[] swapped(int[] order, int p, int q) {
    int[] next = order.clone();
    next[p] = order[q];
    next[q] = order[p];
    return next;
  }
}
