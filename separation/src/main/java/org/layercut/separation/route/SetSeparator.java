package org.layercut.separation.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.layercut.instances.support.Bits;
import org.layercut.separation.Round;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.CandidateSets;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.SetCut;
import org.layercut.separation.graph.Support;

/**
 * A heuristic separator in the original graph that tests each of the round's {@link CandidateSets}.
 */
abstract class SetSeparator implements Separator {
  private static final int MOST_CUTS = 10;

  private record Found(SetCut cut, double violation) {}

  final LayeredGraph graph;

  SetSeparator(LayeredGraph graph) {
    this.graph = graph;
  }

  /** Hands over the family's inequalities for a set that might be violated. */
  abstract void cutsFor(long[] set, Support support, Consumer<SetCut> cuts);

  @Override
  public void separate(double[] point, Round round) {
    Support support = Support.of(graph, point, round);
    List<Found> found = new ArrayList<>();
    for (long[] set : CandidateSets.of(support, round).sets(round)) {
      cutsFor(
          set,
          support,
          cut -> {
            double value = cut.value(support);
            if (round.violated(value, cut.crossings())) {
              found.add(new Found(cut, cut.crossings() - value));
            }
          });
    }
    found.sort(Comparator.comparingDouble(f -> -f.violation));
    // Sets that differ by a path of whole arcs give much the same cut, and the same violation.
    double last = 0;
    int added = 0;
    for (int k = 0; k < found.size() && added < MOST_CUTS && round.wantsMore(); k++) {
      Found next = found.get(k);
      if (Math.abs(next.violation - last) > 1e-9 || !overlap(next.cut, found.get(k - 1).cut)) {
        round.add(next.cut.row(family(), graph));
        added++;
      }
      last = next.violation;
    }
  }

  private static boolean overlap(SetCut a, SetCut b) {
    return Bits.intersect(smallSide(a), smallSide(b));
  }

  private static long[] smallSide(SetCut cut) {
    return Bits.count(cut.from()) <= Bits.count(cut.to()) ? cut.from() : cut.to();
  }
}
