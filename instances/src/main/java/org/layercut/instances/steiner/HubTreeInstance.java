package org.layercut.instances.steiner;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.layercut.instances.Api;
import org.layercut.instances.BuiltInInstance;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Decimals;

/**
 * An instance of the hub Steiner tree problem (Tang 2021, 2.1.3): an edge between two hubs costs
 * only a share of its price.
 */
@Api
public final class HubTreeInstance extends BuiltInInstance implements TreeInstance {
  private final String name;
  private final SteinerGraph graph;
  private final Set<Integer> terminals;
  private final double[] hubCosts;
  private final double discount;
  private final boolean integral;

  /**
   * An instance whose vertices are numbered from 0.
   *
   * @param terminals the vertices that the tree must hold
   * @param hubCosts for each vertex, the cost of making it a hub; not negative
   * @param discount the share of its cost, from 0 to 1, that an edge between two hubs pays
   * @throws InputException for a missing or negative hub cost, an unknown terminal, or another
   *     discount
   */
  public HubTreeInstance(
      String name, SteinerGraph graph, Set<Integer> terminals, double[] hubCosts, double discount) {
    this.name = name;
    this.graph = graph;
    this.terminals = Collections.unmodifiableSet(new TreeSet<>(terminals));
    this.hubCosts = hubCosts.clone();
    this.discount = discount;
    if (hubCosts.length != graph.size() || !(discount >= 0 && discount <= 1)) {
      throw new InputException(
          "each vertex needs a hub cost, and the discount must be from 0 to 1");
    }
    Arrays.stream(hubCosts).forEach(graph::requireCost);
    terminals.forEach(graph::requireVertex);
    integral =
        DoubleStream.concat(
                Arrays.stream(hubCosts),
                graph.edges().stream()
                    .flatMapToDouble(edge -> DoubleStream.of(edge.cost(), discount * edge.cost())))
            .allMatch(Decimals::isWhole);
  }

  /** The cost of making a vertex, numbered from 0, a hub. */
  public double hubCost(int vertex) {
    return hubCosts[vertex];
  }

  /** The share of its cost that an edge between two hubs pays: the thesis' lambda. */
  public double discount() {
    return discount;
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
    return Problem.HSTT;
  }

  @Override
  public boolean hasIntegerCosts() {
    return integral;
  }

  @Override
  public String variant() {
    return withConventions("discount=" + Decimals.exact(discount()));
  }

  @Override
  protected Map<String, Object> sizes() {
    return Json.object(
        "vertices",
        graph().size(),
        "edges",
        graph().edges().size(),
        "terminals",
        terminals().size());
  }

  @Override
  public String fingerprint() {
    return graph.digest(problem()).add(hubCosts).add(discount).add(terminals.toString()).finish();
  }

  @Override
  public Verdict check(Solution solution) {
    if (!(solution instanceof SteinerTree tree)) {
      return Verdict.reject("the solution is no tree");
    }
    Set<Integer> hubs = Set.copyOf(tree.hubs());
    return graph
        .fault(tree, terminals)
        .or(
            () ->
                Optional.of("a hub must be in the tree")
                    .filter(fault -> !Set.copyOf(tree.vertices()).containsAll(hubs)))
        .map(Verdict::reject)
        .orElseGet(
            () ->
                Verdict.accept(
                    tree.edges().stream()
                            .mapToDouble(
                                pair ->
                                    (hubs.containsAll(pair) ? discount : 1)
                                        * graph
                                            .edge(pair.get(0) - 1, pair.get(1) - 1)
                                            .orElseThrow()
                                            .cost())
                            .sum()
                        + hubs.stream().sorted().mapToDouble(id -> hubCosts[id - 1]).sum()));
  }
}
