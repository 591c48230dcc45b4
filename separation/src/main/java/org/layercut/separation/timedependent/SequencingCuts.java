package org.layercut.separation.timedependent;

import org.layercut.separation.Separator;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.route.ConnectivityCuts;

/**
 * The separators of the time-space model.
 *
 * @param published whether they keep to Kinable, Cire and van Hoeve 2017, 6 and Algorithm 1
 * @param rounds after which the published ones find nothing more
 */
public record SequencingCuts(boolean published, int rounds) {
  private static final int SUBTOURS_PER_ROUND = 30;

  public Separator subtours(LayeredGraph graph) {
    return rationed(new ConnectivityCuts(graph), SUBTOURS_PER_ROUND);
  }

  /** See {@link TimedCycleCuts}. */
  public Separator cycles(int[][][] arc, int[][] visit) {
    return rationed(new TimedCycleCuts(arc, visit), Integer.MAX_VALUE);
  }

  /** See {@link TriangleCuts}. */
  public Separator triangles(int[][] before, int[][] follows) {
    return rationed(new TriangleCuts(before, follows, published), Integer.MAX_VALUE);
  }

  private Separator rationed(Separator separator, int perRound) {
    return published ? new Rationed(separator, rounds, perRound) : separator;
  }
}
