package org.layercut.examples;

import java.util.stream.IntStream;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.pdtsp.HamiltonianPath;
import org.layercut.model.pdtsp.LoadFlow;
import org.layercut.model.pdtsp.PdtspFormulation;

/**
 * A formulation of one's own: layercut's blocks for degrees and loads, and Miller, Tucker and
 * Zemlin's positions.
 */
public final class Mtz implements PdtspFormulation {
  @Override
  public ArcVariables addTo(Model model, Network network) {
    ArcVariables x = HamiltonianPath.addTo(model, network);
    LoadFlow.addTo(model, x, network);
    int n = network.size();
    int[] position =
        IntStream.range(0, n).map(v -> model.continuous("u_" + x.nodeName(v), n - 1)).toArray();
    for (int arc = 0; arc < x.graph().arcs(); arc++) {
      model
          .row("follow_" + x.arcName(arc))
          .add(1, position[x.graph().tail(arc)])
          .add(-1, position[x.graph().head(arc)])
          .add(n, x.of(arc))
          .atMost(n - 1);
    }
    for (Precedence pair : network.precedences().customerPairs()) {
      model
          .row("order_" + x.nodeName(pair.before()) + "_" + x.nodeName(pair.after()))
          .add(1, position[pair.before()])
          .add(-1, position[pair.after()])
          .atMost(-1);
    }
    model.offer(new TwoCycleCuts(x.graph()), x);
    return x;
  }
}
