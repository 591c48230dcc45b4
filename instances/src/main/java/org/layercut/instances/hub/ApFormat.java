package org.layercut.instances.hub;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.geometry.MatrixLayout;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Tables;

/**
 * Ernst and Krishnamoorthy's AP data: the number of sites, points, flows, a number of hubs, and the
 * three factors. Hub costs may follow, and then capacities. The number of hubs and the capacities
 * belong to other problems.
 */
final class ApFormat implements InstanceFormat {
  private static final int TRAILER = 4;

  @Override
  public String name() {
    return "ap";
  }

  @Override
  public String description() {
    return "Site count, points, flow matrix, hub count, three factors, perhaps hub costs";
  }

  @Override
  public boolean recognises(TextFile text) {
    List<String[]> start = text.numericStart(2);
    return start.size() == 2
        && start.get(0).length == 1
        && start.get(1).length == 2
        && !text.text().contains("/*")
        && (Decimals.parse(start.get(0)[0]) > 2 || text.wordCount() > 9);
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    Numbers numbers = Numbers.of(text, "the points, flows and factors");
    int n = numbers.count(0, "the number of sites", HubInstance.MAX_SITES);
    int end = 1 + 2 * n + n * n + TRAILER;
    boolean bare = numbers.size() == end - TRAILER;
    if (!bare && numbers.size() != end + n && numbers.size() != end + 2 * n) {
      numbers.requireSize(end, n + " sites without hub costs");
    }
    Sites sites = Sites.of(Tables.of(n, 2, (v, axis) -> numbers.get(1 + 2 * v + axis)));
    HubData data =
        new HubData(sites, sites::distance, MatrixLayout.FULL_MATRIX.read(numbers, 1 + 2 * n, n));
    data.scale = 1e-3;
    if (bare) {
      if (!Stream.of(HubData.COLLECTION, HubData.DISCOUNT, HubData.DISTRIBUTION)
          .allMatch(options.settings()::has)) {
        throw numbers.error(
            numbers.size(),
            "has points and flows but no factors; give --set collection=X --set discount=X --set distribution=X, which are 3, 0.75 and 2 in the AP data");
      }
    } else {
      readTrailer(numbers, n, end, data, text);
    }
    return data.build(text, options.problem(), options.settings());
  }

  private static void readTrailer(Numbers numbers, int n, int end, HubData data, TextFile text) {
    data.collection = numbers.get(end - 3);
    data.discount = Optional.of(numbers.get(end - 2));
    data.distribution = numbers.get(end - 1);
    if (numbers.size() > end) {
      data.hubCosts =
          Optional.of(IntStream.range(end, end + n).mapToDouble(numbers::get).toArray());
    } else {
      text.warn(
          numbers.line(end - TRAILER),
          "the number of hubs, "
              + Decimals.exact(numbers.get(end - TRAILER))
              + ", is dropped: here the hub costs decide it, and layercut has no p-hub problem");
    }
    double flow = IntStream.range(1 + 2 * n, end - TRAILER).mapToDouble(numbers::get).sum();
    if (IntStream.range(end + n, numbers.size()).anyMatch(k -> numbers.get(k) < flow)) {
      text.warn(
          numbers.line(end + n),
          "the hubs' capacities are dropped, although they could bind; layercut has no capacitated hub problem");
    }
  }
}
