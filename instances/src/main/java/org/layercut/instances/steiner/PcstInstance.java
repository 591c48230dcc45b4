package org.layercut.instances.steiner;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.instances.Api;
import org.layercut.instances.BuiltInInstance;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Decimals;

/**
 * An instance of the prize-collecting Steiner tree problem: a tree pays for its edges and for the
 * prizes of the vertices that it leaves out.
 */
@Api
public final class PcstInstance extends BuiltInInstance implements TreeInstance {
  private final String name;
  private final SteinerGraph graph;
  private final double[] prizes;
  private final Set<Integer> terminals;
  private final boolean integral;

  /**
   * An instance whose vertices are numbered from 0.
   *
   * @param prizes one for each vertex, not negative
   * @param terminals the vertices that the tree must hold: the root of a rooted instance, or none
   * @throws InputException for a missing or negative prize, or an unknown terminal
   */
  public PcstInstance(String name, SteinerGraph graph, double[] prizes, Set<Integer> terminals) {
    this.name = name;
    this.graph = graph;
    this.prizes = prizes.clone();
    this.terminals = Collections.unmodifiableSet(new TreeSet<>(terminals));
    if (prizes.length != graph.size()) {
      throw new InputException("each vertex needs a prize");
    }
    Arrays.stream(prizes).forEach(graph::requireCost);
    terminals.forEach(graph::requireVertex);
    integral =
        DoubleStream.concat(Arrays.stream(prizes), graph.edges().stream().mapToDouble(Edge::cost))
            .allMatch(Decimals::isWhole);
  }

  /** What it costs to leave out a vertex, numbered from 0. */
  public double prize(int vertex) {
    return prizes[vertex];
  }

  @Override
  public SteinerGraph graph() {
    return graph;
  }

  @Override
  public Set<Integer> terminals() {
    return terminals;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Problem problem() {
    return Problem.PCST;
  }

  @Override
  public boolean hasIntegerCosts() {
    return integral;
  }

  @Override
  public String variant() {
    return withConventions("objective=edges+lost-prizes");
  }

  @Override
  protected Map<String, Object> sizes() {
    return Json.object(
        "vertices",
        graph().size(),
        "edges",
        graph().edges().size(),
        "terminals",
        terminals().size(),
        "prizes",
        IntStream.range(0, graph().size()).filter(v -> prize(v) > 0).count());
  }

  @Override
  public String fingerprint() {
    return graph.digest(problem()).add(prizes).add(terminals.toString()).finish();
  }

  @Override
  public Verdict check(Solution solution) {
    if (!(solution instanceof SteinerTree tree) || !tree.hubs().isEmpty()) {
      return Verdict.reject("the solution is no tree without hubs");
    }
    Set<Integer> held = Set.copyOf(tree.vertices());
    return graph
        .fault(tree, terminals)
        .map(Verdict::reject)
        .orElseGet(
            () ->
                Verdict.accept(
                    tree.edges().stream()
                            .mapToDouble(
                                pair ->
                                    graph
                                        .edge(pair.get(0) - 1, pair.get(1) - 1)
                                        .orElseThrow()
                                        .cost())
                            .sum()
                        + IntStream.range(0, prizes.length)
                            .filter(v -> !held.contains(v + 1))
                            .mapToDouble(v -> prizes[v])
                            .sum()));
  }
}
