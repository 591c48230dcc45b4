package org.layercut.model.pdtsp;

import java.util.List;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.separation.route.ConnectivityCuts;
import org.layercut.separation.route.SopCuts;

/** CUTK: the load flow with SOP cuts on the commodities (4.5). */
public final class Cutk implements PdtspFormulation {
  @Override
  public ArcVariables addTo(Model model, Network network) {
    List<Precedence> pairs =
        network.commodities().reduced().stream()
            .map(k -> new Precedence(k.source(), k.destination()))
            .toList();
    ArcVariables x = HamiltonianPath.addTo(model, network); // (1)-(3), (6)
    LoadFlow.addTo(model, x, network); // (17), (22)
    model.require(new ConnectivityCuts(x.graph()), x); // (4)
    model.require(new SopCuts(x.graph(), network.precedences(), pairs), x); // (23)
    return x;
  }
}
