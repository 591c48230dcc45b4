package org.layercut.instances.hub;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.Instance;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.TunedFormat;
import org.layercut.instances.geometry.MatrixLayout;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Tables;

/**
 * O'Kelly's CAB data: the number of cities, their flows, and their distances in ten-thousandths of
 * a mile.
 */
final class CabFormat implements TunedFormat {
  static final Setting<String> MATRICES =
      Setting.choice(
          "matrices",
          List.of("flows-first", "distances-first"),
          "The order of the two matrices in a CAB file (default flows-first).");

  private static final double SCALE = 1e-4;

  /** Road distances break the triangle inequality by less. */
  private static final double DETOUR = 1.5;

  @Override
  public List<Setting<?>> ownSettings() {
    return List.of(MATRICES);
  }

  @Override
  public String name() {
    return "cab";
  }

  @Override
  public String description() {
    return "Site count, flow matrix, distance matrix";
  }

  @Override
  public boolean recognises(TextFile text) {
    List<String[]> start = text.numericStart(2);
    if (start.size() < 2 || start.get(0).length != 1) {
      return false;
    }
    double n = Decimals.parse(start.get(0)[0]);
    double words = (double) text.wordCount();
    return n >= 1
        && (words == 1 + 2 * n * n
            || (n > 3 && start.get(1).length == n && words > 1.5 * n * n + n + 1));
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    Numbers numbers = Numbers.of(text, "the two matrices");
    int n = numbers.count(0, "the number of sites", HubInstance.MAX_SITES);
    numbers.requireSize(1 + 2L * n * n, n + " sites");
    double[][] first = MatrixLayout.FULL_MATRIX.read(numbers, 1, n);
    double[][] second = MatrixLayout.FULL_MATRIX.read(numbers, 1 + n * n, n);
    Optional<String> order = options.settings().get(MATRICES);
    boolean swapped = order.filter("distances-first"::equals).isPresent();
    double[][] distances = swapped ? first : second;
    FileMessages.convention(text, MATRICES.key(), order.orElse("flows-first"));
    if (order.isEmpty() && isLikeDistances(first) && !isLikeDistances(second)) {
      text.warn(
          numbers.line(1),
          "the first matrix is read as the flows, but only it looks like distances; --set matrices=distances-first swaps the two");
    }
    if (!options.settings().has(HubData.SCALE) && SCALE * Tables.magnitude(distances) < 1) {
      text.warn(
          1,
          "the distances are read in ten-thousandths, as in the CAB data, so all are under 1; --set scale=1 keeps them");
    }
    HubData data =
        new HubData(Sites.of(new double[0][]), (i, j) -> distances[i][j], swapped ? second : first);
    data.scale = SCALE;
    data.normalize = true;
    return data.build(text, options.problem(), options.settings());
  }

  /** Symmetric, 0 on the diagonal, and with no shortcut through the first sites. */
  private static boolean isLikeDistances(double[][] table) {
    int n = table.length;
    return IntStream.range(0, n)
        .allMatch(
            i ->
                table[i][i] == 0
                    && IntStream.range(0, i)
                        .allMatch(
                            j ->
                                table[i][j] == table[j][i]
                                    && IntStream.range(0, Math.min(n, 30))
                                        .allMatch(
                                            k ->
                                                table[i][j]
                                                    <= DETOUR * (table[i][k] + table[k][j]))));
  }
}
