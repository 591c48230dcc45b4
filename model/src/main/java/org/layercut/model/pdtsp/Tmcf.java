package org.layercut.model.pdtsp;

import java.util.function.IntUnaryOperator;
import org.layercut.instances.pdtsp.Network;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.separation.route.ConnectivityCuts;

/** TMCF: MCF rewritten as a load flow and unit flows that add up to it (4.3, Table 1). */
public final class Tmcf implements PdtspFormulation {
  @Override
  public ArcVariables addTo(Model model, Network network) {
    ArcVariables x = HamiltonianPath.addTo(model, network); // (1)-(3), (6)
    IntUnaryOperator f = LoadFlow.addTo(model, x, network); // (17), (22)
    CommodityFlows.addScaledTo(model, x, network).sumTo(f); // (13), (14), (21), (20)
    model.require(new ConnectivityCuts(x.graph()), x); // (4)
    return x;
  }
}
