package org.layercut.separation.route;

import java.util.function.Consumer;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Bits;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.SetCut;
import org.layercut.separation.graph.Support;

/**
 * The rounded capacity cuts (49): a set is left often enough for the goods that have to leave it.
 */
public final class CapacityCuts extends SetSeparator {
  public static final CutFamily FAMILY =
      new CutFamily("capacity", "Rounded capacity cuts", "Gouveia and Ruthmair 2015, (49)");

  private final Network network;

  public CapacityCuts(LayeredGraph graph, Network network) {
    super(graph);
    this.network = network;
  }

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    if (network.capacitated()) {
      super.separate(point, round);
    }
  }

  @Override
  void cutsFor(long[] set, Support support, Consumer<SetCut> cuts) {
    long outgoing = 0;
    long incoming = 0;
    for (Commodity k : network.commodities().stated()) {
      boolean inside = Bits.has(set, k.source());
      if (inside != Bits.has(set, k.destination())) {
        outgoing += inside ? k.quantity() : 0;
        incoming += inside ? 0 : k.quantity();
      }
    }
    long[] rest = Bits.complement(set, network.size());
    roundUp(set, rest, outgoing, cuts);
    roundUp(rest, set, incoming, cuts);
  }

  private void roundUp(long[] from, long[] to, long demand, Consumer<SetCut> cuts) {
    long enough = Math.min(demand, network.capacity());
    long most = 0;
    for (int i = Bits.next(from, 0); i >= 0 && most < enough; i = Bits.next(from, i + 1)) {
      for (int j = Bits.next(to, 0); j >= 0 && most < enough; j = Bits.next(to, j + 1)) {
        most = Math.max(most, network.maxLoad(i, j));
      }
    }
    if (most > 0 && demand > most) {
      cuts.accept(new SetCut(from, to, (int) Math.min(network.size(), (demand + most - 1) / most)));
    }
  }
}
