package org.layercut.instances.hub;

import java.util.List;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.geometry.MatrixLayout;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;

/**
 * O'Kelly's CAB data: the number of cities, their flows, and their distances in ten-thousandths of
 * a mile.
 */
final class CabFormat implements InstanceFormat {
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
    HubData data =
        new HubData(
            Sites.of(new double[0][]),
            (i, j) -> numbers.get(1 + n * n + i * n + j),
            MatrixLayout.FULL_MATRIX.read(numbers, 1, n));
    data.scale = 1e-4;
    data.normalize = true;
    return data.build(text, options.problem(), options.settings());
  }
}
