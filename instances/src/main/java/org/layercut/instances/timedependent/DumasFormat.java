package org.layercut.instances.timedependent;

import java.util.ArrayList;
import java.util.List;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.geometry.MatrixLayout;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Decimals;

/**
 * Dumas et al.'s files: the node count, the matrix, and the earliest and latest time of each node.
 */
final class DumasFormat implements InstanceFormat {
  @Override
  public String name() {
    return "dumas";
  }

  @Override
  public String description() {
    return "Node count, matrix, then earliest and latest per node";
  }

  /**
   * Its count of numbers is a square, like that of a bare matrix, so the lone count and the closing
   * pair decide.
   */
  @Override
  public boolean recognises(TextFile text) {
    List<String[]> start = text.numericStart(3);
    if (start.size() < 3 || start.get(0).length != 1 || text.text().contains("-999")) {
      return false;
    }
    double n = Decimals.parse(start.get(0)[0]);
    // Points and a matrix of flows have that count too.
    boolean points =
        n > 2
            && start.get(1).length == 2
            && text.lines().reduce((a, b) -> b).orElseThrow().words().length != 2;
    return (n >= 1 && !points && (double) text.wordCount() == (n + 1) * (n + 1))
        || (n > 2
            && start.get(1).length == n
            && text.lines().reduce((a, b) -> b).orElseThrow().words().length == 2);
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    Numbers numbers = Numbers.of(text, "the matrix and the windows");
    int n = numbers.count(0, "the node count", PdtspInstance.MAX_NODES);
    numbers.requireSize((n + 1L) * (n + 1), n + " nodes");
    List<Window> windows = new ArrayList<>();
    for (int k = 1 + n * n; k < numbers.size(); k += 2) {
      int at = k;
      windows.add(
          text.blame(numbers.line(at), () -> new Window(numbers.get(at), numbers.get(at + 1))));
    }
    return text.blame(
        1,
        () ->
            TimeDependentFamily.as(
                options.problem(),
                TimeDependentInstance.of(
                        PdtspInstance.builder(MatrixLayout.FULL_MATRIX.read(numbers, 1, n))
                            .closed(true)
                            .name(text.stem())
                            .build(),
                        TimeDependentFamily.weights(options.settings())
                            .orElseGet(() -> TimeDependentFamily.guessedWeights(text)))
                    .withWindows(windows)));
  }
}
