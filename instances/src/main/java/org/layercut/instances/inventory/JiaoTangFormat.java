package org.layercut.instances.inventory;

import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.geometry.Metric;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Tables;

/**
 * The thesis' files: the depot's index from 0, the numbers of sites and days, demands, holding
 * costs and points.
 */
final class JiaoTangFormat implements InstanceFormat {
  private static final int HEADER = 3;

  @Override
  public String name() {
    return "jiao-tang";
  }

  @Override
  public String description() {
    return "Depot, site and day counts, demands, holding costs, points";
  }

  @Override
  public boolean recognises(TextFile text) {
    List<String[]> start = text.numericStart(HEADER);
    return start.size() == HEADER
        && start.stream().allMatch(words -> words.length == 1)
        && Decimals.parse(start.get(0)[0]) < Decimals.parse(start.get(1)[0])
        && text.wordCount() > 2 * HEADER;
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    Numbers numbers = Numbers.of(text, "the demands, holding costs and points");
    int n = numbers.count(1, "the number of sites", InventoryInstance.MAX_SITES);
    int days = numbers.count(2, "the number of days", InventoryInstance.MAX_DAYS);
    int rates = HEADER + n * days;
    numbers.requireSize(rates + 3L * n, n + " sites and " + days + " days");
    FileMessages.convention(text, "distances", Metric.EXACT_2D.name());
    return InventoryData.of(
            Sites.of(Tables.of(n, 2, (v, axis) -> numbers.get(rates + n + 2 * v + axis))),
            (int) numbers.whole(0, "the depot's index", 0, n - 1L),
            Tables.of(n, days, (v, t) -> numbers.get(HEADER + v * days + t)),
            IntStream.range(rates, rates + n).mapToDouble(numbers::get).toArray())
        .build(text, options.problem(), options.settings());
  }
}
