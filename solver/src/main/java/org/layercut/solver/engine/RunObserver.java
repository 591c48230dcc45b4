package org.layercut.solver.engine;

import java.util.function.Function;
import org.layercut.bounding.diagram.DiagramSearch;
import org.layercut.instances.Solution;
import org.layercut.solver.Run;

/** Passes what a search over sequences finds on to a run. */
public record RunObserver(Run run, Function<int[], Solution> decoder, boolean bounding)
    implements DiagramSearch.Observer {
  public RunObserver(Run run, Function<int[], Solution> decoder) {
    this(run, decoder, true);
  }

  /** For a heuristic, which claims nothing. */
  public RunObserver withoutBounds() {
    return new RunObserver(run, decoder, false);
  }

  @Override
  public double cutoff() {
    return run.cutoff();
  }

  @Override
  public void candidate(int[] sequence) {
    run.statistics().count("nodes", 1);
    Solution solution = decoder.apply(sequence);
    if (!run.boundOnly()) {
      run.tryOffer(solution);
    }
  }

  @Override
  public void bound(double value) {
    if (bounding) {
      run.raiseBound(value);
    }
  }
}
