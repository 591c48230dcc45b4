package org.layercut.bounding.pdtsp;

import java.util.Arrays;
import java.util.List;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.PathDemands;
import org.layercut.separation.route.Layers;

/**
 * Multipliers for the layered SOP cuts, (33) of Gouveia and Ruthmair 2015. Each demand takes the
 * rise of its potential off an arc's cost, and gets back its shortest path under those prices. Any
 * potentials give a valid bound.
 *
 * @param potentials by node of the graph and by demand; a demand's sources count as 0
 */
public record FlowPrices(
    Layers layers, LayeredGraph graph, List<PathDemands.Demand> demands, double[][] potentials) {
  /**
   * The potentials by site and demand; a site without any has an empty array. Layers without loads
   * serve all loads.
   */
  double[][] bySite(Positions positions) {
    double[][] bySite = new double[positions.sites()][];
    Arrays.fill(bySite, new double[0]);
    for (int v = 0; v < graph.nodes(); v++) {
      long state = graph.state(v);
      for (int load = 0; load < positions.loads(); load++) {
        if (!layers.hasLoads() || layers.load(state) == load) {
          bySite[positions.site(layers.position(state), load, graph.location(v))] = potentials[v];
        }
      }
    }
    return bySite;
  }
}
