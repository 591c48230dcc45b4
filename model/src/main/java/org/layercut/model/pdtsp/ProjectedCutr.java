package org.layercut.model.pdtsp;

import org.layercut.instances.pdtsp.Network;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.separation.route.LoadFlowCuts;
import org.layercut.separation.route.SopCuts;

/** CUTR in the variables x alone: the same bound from a smaller LP, which is what a tree needs. */
public final class ProjectedCutr implements PdtspFormulation {
  @Override
  public ArcVariables addTo(Model model, Network network) {
    ArcVariables x = HamiltonianPath.addTo(model, network); // (1)-(3), (6)
    model.require(new LoadFlowCuts(x.graph(), network), x); // (17), (22)
    model.require(new SopCuts(x.graph(), network.precedences()), x); // (25)
    return x;
  }
}
