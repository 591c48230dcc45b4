package org.layercut.separation.lifo;

import org.layercut.instances.support.Tables;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.RowSum;

/** A fractional point by tail and head, against which a round tests inequalities. */
final class ArcPoint implements Inequality.Terms {
  private final Arcs arcs;
  private final Round round;
  private final double[][] x;
  private double sum;

  private ArcPoint(Arcs arcs, double[] point, Round round) {
    this.arcs = arcs;
    this.round = round;
    int size = arcs.graph().nodes();
    x = Tables.of(size, size, (i, j) -> arcs.of(i, j) < 0 ? 0 : point[arcs.of(i, j)]);
  }

  static ArcPoint of(Arcs arcs, double[] point, Round round) {
    return round.shared(arcs, ArcPoint.class, () -> new ArcPoint(arcs, point, round));
  }

  double x(int tail, int head) {
    return x[tail][head];
  }

  @Override
  public void add(int tail, int head) {
    sum += x[tail][head];
  }

  /** The left side less the right side. */
  double excess(Inequality inequality, int... sequence) {
    sum = 0;
    int limit = inequality.write(sequence, this);
    return sum - limit;
  }

  /** Adds the inequality to the round if it is violated enough, and says whether it was. */
  boolean offer(CutFamily family, Inequality inequality, int... sequence) {
    if (!round.exceeded(excess(inequality, sequence))) {
      return false;
    }
    RowSum row = new RowSum();
    int limit = inequality.write(sequence, (tail, head) -> row.add(1, arcs.of(tail, head)));
    round.add(row.atMost(family, limit));
    return true;
  }

  /** Tests an inequality for each ordered pair of requests: the pool of 5.1. */
  void offerPairs(CutFamily family, Inequality inequality) {
    for (int i = 1; i <= arcs.count() && round.wantsMore(); i++) {
      for (int j = 1; j <= arcs.count(); j++) {
        if (i != j) {
          offer(family, inequality, i, j);
        }
      }
    }
  }
}
