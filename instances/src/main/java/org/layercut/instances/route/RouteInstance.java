package org.layercut.instances.route;

import org.layercut.instances.Instance;
import org.layercut.instances.pdtsp.PdtspInstance;

/** An instance whose solutions are routes through all its nodes. */
public interface RouteInstance extends Instance {
  /**
   * The nodes with their ids, places, precedences and goods, without this problem's further rules.
   */
  PdtspInstance stops();
}
