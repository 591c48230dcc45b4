package org.layercut.instances.steiner;

import java.util.Set;
import org.layercut.instances.Api;
import org.layercut.instances.Instance;

/** An instance whose solutions are trees in a graph. */
@Api
public interface TreeInstance extends Instance {
  /** The graph in which the tree lies. */
  SteinerGraph graph();

  /** The vertices, numbered from 0, that the tree must hold. */
  Set<Integer> terminals();
}
