package org.layercut.instances;

import java.util.Map;

/** A candidate solution, in the terms of the instance's file. */
@Api
public interface Solution {
  /** The content of the {@code solution} object of a JSON result. */
  Map<String, Object> fields();
}
