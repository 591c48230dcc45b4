package org.layercut.heuristics.hub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.spanning.GreedyMultiplicativeSpanner;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.layercut.instances.hub.Facilities;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubNetwork;

/** The approximations of Tang 2021, 2.3; docs/hubs.md states their ratios. */
public final class HubApproximation {
  private HubApproximation() {}

  /** 2.3.1: facility location on the hubs and spokes alone. */
  public static int[] assignment(HubCosts costs) {
    Facilities facilities = Facilities.of(costs, 1);
    return facilities.nearestHubs(GreedyFacilities.solve(facilities, costs.volumes()));
  }

  /** The stretch of the spanner on so many hubs. */
  public static int stretch(int hubs) {
    return Math.max(1, 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(hubs - 1)) - 1);
  }

  /** 2.3.2: all goods follow shortest paths in the greedy spanner of the hubs. */
  public static HubNetwork overSpanner(HubCosts costs, int[] assignment) {
    int[] hubs = HubCosts.hubs(assignment);
    if (hubs.length == 1) {
      return costs.network(assignment, List.of());
    }
    Graph<Integer, DefaultWeightedEdge> all = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    Arrays.stream(hubs).forEach(all::addVertex);
    for (int p : hubs) {
      for (int q : hubs) {
        if (p < q) {
          all.setEdgeWeight(all.addEdge(p, q), costs.truckCost(p, q));
        }
      }
    }
    Graph<Integer, DefaultWeightedEdge> spanner =
        new AsSubgraph<>(
            all,
            all.vertexSet(),
            new GreedyMultiplicativeSpanner<>(all, (stretch(hubs.length) + 1) / 2).getSpanner());
    double[][] volumes = costs.between(assignment);
    List<HubNetwork.Flow> flows = new ArrayList<>();
    for (int p : hubs) {
      ShortestPathAlgorithm.SingleSourcePaths<Integer, DefaultWeightedEdge> paths =
          new DijkstraShortestPath<>(spanner).getPaths(p);
      for (int q : hubs) {
        List<Integer> path = volumes[p][q] > 0 ? paths.getPath(q).getVertexList() : List.of();
        for (int k = 1; k < path.size(); k++) {
          flows.add(
              new HubNetwork.Flow(p + 1, path.get(k - 1) + 1, path.get(k) + 1, volumes[p][q]));
        }
      }
    }
    return costs.network(assignment, flows);
  }
}
