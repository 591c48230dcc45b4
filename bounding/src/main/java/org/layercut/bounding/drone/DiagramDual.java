package org.layercut.bounding.drone;

import java.util.ArrayList;
import java.util.List;
import org.layercut.bounding.diagram.DiagramSearch;
import org.layercut.bounding.paths.PathDual;
import org.layercut.heuristics.search.SubgradientAscent;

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

  /** The observer's candidates are paths of controls. */
  public DiagramDual(BucketDiagram diagram, DiagramSearch.Observer observer) {
    super(diagram.steps() - 1, diagram.controls().times().longestStep(), observer.cutoff());
    this.diagram = diagram;
    this.observer = observer;
  }

  @Override
  protected Priced shortest(double[] prizes) {
    path = new int[diagram.steps()];
    return new Priced(diagram.shortest(prizes, path), diagram.controls().customers(path));
  }

  @Override
  protected void found(double value) {
    observer.bound(value);
  }

  /** The shortest path of the last evaluation. */
  public int[] path() {
    return path;
  }

  /** Algorithm 12. Says whether it ended at a shortest path without conflicts, which is optimal. */
  public boolean adapt(long iterations) {
    SubgradientAscent ascent = ascent(0);
    int idle = 0;
    for (long t = 0; t < iterations; t++) {
      if (idle < PATIENCE) {
        double before = ascent.bestValue();
        step(ascent, t);
        idle = ascent.bestValue() > before * (1 + GAIN) ? 0 : idle + 1;
      } else {
        evaluate(ascent.best());
      }
      if (!diagram.refine(path)) {
        return finish(path);
      }
    }
    return false;
  }

  /**
   * Algorithm 13, with epochs of {@code buffer} iterations. It ends as {@link #adapt} does.
   *
   * @param fromZero whether each epoch starts afresh, as in line 14; else it starts from the best
   *     multipliers so far, which saves it that climb
   */
  public boolean restart(long iterations, int buffer, boolean fromZero) {
    SubgradientAscent ascent = ascent(0);
    for (long done = 0; done < iterations; done += buffer) {
      List<int[]> paths = new ArrayList<>();
      ascent = fromZero ? ascent(ascent.bestValue()) : ascent;
      ascent.returnToBest();
      for (int t = 0; t < buffer; t++) {
        step(ascent, fromZero ? t : done + t);
        paths.add(path);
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

  /** From multipliers of 0 and a known bound. The bound 0 holds since no time is negative. */
  private SubgradientAscent ascent(double bound) {
    SubgradientAscent ascent = new SubgradientAscent(new double[dimension()], this::isSigned, 0, 1);
    ascent.observe(bound);
    return ascent;
  }

  /**
   * Evaluates the dual, and steps by (5.14) and (5.15). While the best bound is 0 the thesis'
   * target would be too, so the dual's scale stands in.
   */
  private void step(SubgradientAscent ascent, long t) {
    Evaluation here = evaluate(ascent.multipliers());
    ascent.observe(here.value());
    double best = ascent.bestValue();
    double target = best + 0.05 * 100 / (100 + (double) t) * (best > 0 ? best : scale());
    ascent.step(here.subgradient(), target - here.value());
  }
}
