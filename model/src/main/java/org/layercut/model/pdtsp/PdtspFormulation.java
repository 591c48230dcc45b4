package org.layercut.model.pdtsp;

import org.layercut.instances.Api;
import org.layercut.instances.pdtsp.Network;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;

/** A formulation of the m-PDTSP as a sum of blocks. */
@Api
public interface PdtspFormulation {
  /** Adds the variables, rows and cut families, and returns the arc variables x. */
  ArcVariables addTo(Model model, Network network);
}
