package org.layercut.instances;

import java.util.List;
import java.util.Map;
import org.layercut.instances.io.TextFile;

/** An immutable instance of a problem. One of a new problem implements {@link CustomInstance}. */
@Api
public interface Instance {
  /** A label for reports; for an instance that was read, the file's name without its extension. */
  String name();

  /**
   * The built-in problem. Code that also serves the problems of other jars calls {@link #type}.
   *
   * @throws IllegalStateException for a {@link CustomInstance}
   */
  Problem problem();

  /** The problem, built in or not. */
  default ProblemType type() {
    return problem();
  }

  /**
   * Whether every solution costs a whole number. Bounds are then rounded up, so a wrong {@code
   * true} gives wrong optima, while {@code false} is always safe.
   */
  boolean hasIntegerCosts();

  /**
   * Recomputes the feasibility and cost of a solution, with no code of any solver. Several threads
   * may call it at once.
   *
   * @param solution any solution; one of another kind or with unknown ids is rejected, without an
   *     exception
   * @return the cost, which may be negative, or the first rule that is broken
   */
  Verdict check(Solution solution);

  /**
   * A hash of the mathematical content, the same under any name and in any file format. Stored
   * results and published values are matched by it. It depends on the order of the nodes.
   */
  String fingerprint();

  /**
   * The choices that the numbers depend on where the literature has several, such as {@code
   * loops=true}; else empty. Results show it.
   */
  default String variant() {
    return "";
  }

  /**
   * Where its reader dropped data that could change the answer, or picked one of two plausible
   * readings. Each is one line, with the file and with the setting that decides otherwise. Results
   * repeat them. An instance of another jar can hand on {@link TextFile#warnings}.
   */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * The names of a route's nodes, by id; empty if they have none. Results and pictures show them.
   */
  default Map<Integer, String> names() {
    return Map.of();
  }
}
