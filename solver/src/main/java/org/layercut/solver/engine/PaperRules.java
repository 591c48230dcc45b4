package org.layercut.solver.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.layercut.model.CutSource;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.PublishedRound;
import org.layercut.solver.Run;

/**
 * A paper's own rules for cutting, which replace the engine's at every node of a run as published.
 * Under them separators search as hard as their paper says, and the paper's heuristic follows each
 * round at the root.
 *
 * @param threshold a source's cut is added if its left side is under this share of its right
 * @param patience the node branches after so many rounds without a gain
 * @param perSource the most cuts that one separator adds in a round
 * @param perRound the most that all add together, but for the pool
 * @param pool the families that the paper lists beforehand, which no limit applies to
 * @param sparsest see {@link PublishedRound}
 */
public record PaperRules(
    ToDoubleFunction<CutSource> threshold,
    int patience,
    int perSource,
    int perRound,
    List<CutFamily> pool,
    boolean sparsest) {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** Implemented by an encoding whose formulation may have such rules. */
  public interface Source {
    Optional<PaperRules> paperRules();
  }

  static Optional<PaperRules> of(Task task, Run run) {
    return run.asPublished() && task.encoding() instanceof Source source
        ? source.paperRules()
        : Optional.empty();
  }
}
