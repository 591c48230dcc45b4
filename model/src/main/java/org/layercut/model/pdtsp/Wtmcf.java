package org.layercut.model.pdtsp;

import org.layercut.instances.pdtsp.Network;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.separation.route.ConnectivityCuts;

/** WTMCF: TMCF without the rows (20) that link its two kinds of flow (4.4). */
public final class Wtmcf implements PdtspFormulation {
  @Override
  public ArcVariables addTo(Model model, Network network) {
    ArcVariables x = HamiltonianPath.addTo(model, network); // (1)-(3), (6)
    LoadFlow.addTo(model, x, network); // (17), (22)
    CommodityFlows.addScaledTo(model, x, network); // (13), (14), (21)
    model.require(new ConnectivityCuts(x.graph()), x); // (4)
    return x;
  }
}
