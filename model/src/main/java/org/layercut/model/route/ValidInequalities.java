package org.layercut.model.route;

import java.util.List;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.CandidateSets;
import org.layercut.separation.route.CapacityCuts;
import org.layercut.separation.route.ImplicationCuts;
import org.layercut.separation.route.PiCuts;
import org.layercut.separation.route.PiSigmaCuts;
import org.layercut.separation.route.SequenceCuts;
import org.layercut.separation.route.SigmaCuts;

/**
 * The families of section 6. Every formulation offers them, and the starred methods switch them on.
 */
public final class ValidInequalities {
  public static final List<CutFamily> FAMILIES =
      List.of(
          PiCuts.FAMILY,
          SigmaCuts.FAMILY,
          PiSigmaCuts.FAMILY,
          SequenceCuts.FAMILY,
          ImplicationCuts.FAMILY,
          CapacityCuts.FAMILY,
          CandidateSets.ENUMERATION);

  private ValidInequalities() {}

  /** Those of 6.1 and 6.3, in the original graph. */
  public static void offer(Model model, ArcVariables x, Network network) {
    Precedences order = network.precedences();
    model.offer(new SequenceCuts(x.graph(), order), x); // (37)-(39)
    model.offer(new ImplicationCuts(x.graph(), order), x); // (40)-(44)
    model.offer(new PiCuts(x.graph(), order), x); // (34)
    model.offer(new SigmaCuts(x.graph(), order), x); // (35)
    model.offer(new PiSigmaCuts(x.graph(), order), x); // (36)
    model.offer(new CapacityCuts(x.graph(), network), x); // (49)
  }
}
