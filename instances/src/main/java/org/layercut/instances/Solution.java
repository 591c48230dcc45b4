package org.layercut.instances;

import java.util.Map;

/**
 * A candidate solution, in the ids of the instance's file. It is immutable, and its {@code
 * toString} is the line that {@code solve} prints. {@link Route}, {@link ArcSet} and {@link
 * Selection} suit many problems.
 */
@Api
public interface Solution {
  /**
   * The content of the {@code solution} object of a JSON result, which {@link
   * ProblemProvider#solution} reads back. Values are as in {@link CustomInstance#fields}.
   */
  Map<String, Object> fields();
}
