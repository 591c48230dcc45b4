package org.layercut.bounding.drone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.bounding.diagram.DiagramSearch;
import org.layercut.bounding.paths.PathDual;

/**
 * The Lagrangian dual (5.12) on a diagram, and the two ways of 5.7 to combine the subgradient
 * method with refinement.
 */
public final class DiagramDual extends PathDual {
  /** The improvement criterion of 5.8.4. */
  private static final int PATIENCE = 200;

  private static final double GAIN = 0.001;

  private final BucketDiagram diagram;
  private final DiagramSearch.Observer observer;
  private int[] path = new int[0];
  private double best;

  /** The observer's candidates are paths of controls. */
  public DiagramDual(BucketDiagram diagram, DiagramSearch.Observer observer) {
    super(diagram.steps() - 1, diagram.controls().times().longestStep(), observer.cutoff());
    this.diagram = diagram;
    this.observer = observer;
  }

  @Override
  protected Priced shortest(double[] prizes) {
    path = new int[diagram.steps()];
    return new Priced(
        diagram.shortest(prizes, path),
        Arrays.stream(path).map(diagram.controls()::customer).toArray());
  }

  @Override
  protected void found(double value) {
    best = Math.max(best, value);
    observer.bound(value);
  }

  /** Algorithm 12. Says whether it ended at a shortest path without conflicts, which is optimal. */
  public boolean adapt(long iterations) {
    double[] prizes = new double[dimension()];
    double[] bestPrizes = prizes;
    int idle = 0;
    for (long t = 0; t < iterations; t++) {
      double before = best;
      Evaluation here = evaluate(idle < PATIENCE ? prizes : bestPrizes);
      if (idle < PATIENCE) {
        bestPrizes = best > before ? prizes : bestPrizes;
        idle = best > before * (1 + GAIN) ? 0 : idle + 1;
        prizes = step(prizes, here, t);
      }
      if (!diagram.refine(path)) {
        return finish(path);
      }
    }
    return false;
  }

  /** Algorithm 13, with epochs of {@code buffer} iterations. It ends as {@link #adapt} does. */
  public boolean restart(long iterations, int buffer) {
    double[] bestPrizes = new double[dimension()];
    for (long done = 0; done < iterations; done += buffer) {
      List<int[]> paths = new ArrayList<>();
      // The thesis restarts from 0; the best multipliers so far save each epoch that climb.
      double[] prizes = bestPrizes;
      for (int t = 0; t < buffer; t++) {
        double before = best;
        Evaluation here = evaluate(prizes);
        bestPrizes = best > before ? prizes : bestPrizes;
        paths.add(path);
        prizes = step(prizes, here, done + t);
      }
      if (!diagram.refine(paths.get(0))) {
        return finish(paths.get(0));
      }
      paths.subList(1, buffer).forEach(diagram::refine);
    }
    return false;
  }

  private boolean finish(int[] optimal) {
    observer.candidate(optimal);
    return true;
  }

  /**
   * (5.14) and (5.15). While the best bound is 0 the thesis' target would be too, so the dual's
   * scale stands in.
   */
  private double[] step(double[] prizes, Evaluation here, long t) {
    double target = best + 0.05 * 100 / (100 + (double) t) * (best > 0 ? best : scale());
    double length =
        (target - here.value())
            / Math.max(1, Arrays.stream(here.subgradient()).map(g -> g * g).sum());
    return IntStream.range(0, prizes.length)
        .mapToDouble(k -> prizes[k] + length * here.subgradient()[k])
        .toArray();
  }
}
