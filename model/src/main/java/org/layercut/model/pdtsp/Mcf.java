package org.layercut.model.pdtsp;

import org.layercut.instances.pdtsp.Network;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.separation.route.ConnectivityCuts;

/**
 * MCF: the multi-commodity flow model of Hernández-Pérez and Salazar-González, strengthened
 * (section 3).
 */
public final class Mcf implements PdtspFormulation {
  @Override
  public ArcVariables addTo(Model model, Network network) {
    ArcVariables x = HamiltonianPath.addTo(model, network); // (1)-(3), (6)
    CommodityFlows.addTo(model, x, network).boundLoads(); // (7)-(11)
    model.require(new ConnectivityCuts(x.graph()), x); // (4)
    return x;
  }
}
