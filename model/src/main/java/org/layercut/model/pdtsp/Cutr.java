package org.layercut.model.pdtsp;

import org.layercut.instances.pdtsp.Network;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.separation.route.SopCuts;

/** CUTR: the load flow with SOP cuts on all non-transitive precedences (4.6). */
public final class Cutr implements PdtspFormulation {
  @Override
  public ArcVariables addTo(Model model, Network network) {
    ArcVariables x = HamiltonianPath.addTo(model, network); // (1)-(3), (6)
    LoadFlow.addTo(model, x, network); // (17), (22)
    model.require(new SopCuts(x.graph(), network.precedences()), x); // (25)
    return x;
  }
}
