package org.layercut.bounding.paths;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.layercut.bounding.diagram.DiagramSearch;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.MemoryBudget;

/**
 * Dynamic programming over (visited set, site) with the true resources, keeping in each layer the
 * labels with the least estimates. The least estimate that it drops bounds the paths that it did
 * not see.
 */
public final class LabelSearch {
  private static final int BYTES_PER_LABEL = 400;
  private static final int BYTES_PER_PAST_LABEL = 8;
  private static final int WIDEST = 1 << 25;

  private final StateModel model;
  private final Guide guide;
  private final DiagramSearch.Observer observer;
  private final Deadline deadline;
  private final int words;
  private final int[] heads;
  private final long[] all;
  private final long[] from;
  private final long[] key;
  private final Label label = new Label();
  private LabelLayer next;
  private double dropped;

  /** Labels of the layer in hand are dropped from this estimate on. */
  private double threshold;

  public LabelSearch(
      StateModel model, Guide guide, DiagramSearch.Observer observer, Deadline deadline) {
    this.model = model;
    this.guide = guide;
    this.observer = observer;
    this.deadline = deadline;
    words = Bits.words(model.items() + 1);
    heads = new int[model.sites()];
    all = Bits.complement(Bits.of(model.items() + 1, 0), model.items() + 1);
    from = new long[words + 1];
    key = new long[words + 1];
    next = new LabelLayer(model);
  }

  /** A search without a completion bound. The model's costs must not be negative. */
  public static LabelSearch unguided(
      StateModel model, DiagramSearch.Observer observer, Deadline deadline) {
    return new LabelSearch(model, new Guide.Open(model, 0), observer, deadline);
  }

  /** The width that fits half of the memory budget. */
  public static int widest(StateModel model) {
    return (int)
        Math.min(
            WIDEST,
            MemoryBudget.bytes()
                / 2
                / (BYTES_PER_LABEL + (long) BYTES_PER_PAST_LABEL * model.items()));
  }

  /** One pass. It reports its best path under the cutoff, and reports and returns its bound. */
  public double pass(int width) {
    int steps = model.items() + 1;
    int[][] sites = new int[steps + 1][];
    int[][] parents = new int[steps + 1][];
    dropped = Double.POSITIVE_INFINITY;
    next = new LabelLayer(model);
    next.add(new long[words + 1], label.set(0, model.start(), 0), guide.rest(0), 0, 0);
    for (int step = 0; step < steps; step++) {
      LabelLayer layer = advance(next, step, width);
      sites[step + 1] =
          IntStream.range(0, layer.size())
              .map(k -> layer.isAlive(k) ? guide.site(layer.node(k)) : 0)
              .toArray();
      parents[step + 1] = IntStream.range(0, layer.size()).map(layer::parent).toArray();
    }
    LabelLayer last = next;
    IntStream.range(0, last.size())
        .filter(last::isAlive)
        .boxed()
        .min(Comparator.comparingDouble(k -> last.read(k, label).cost))
        .ifPresent(
            best -> {
              int[] path = new int[steps + 1];
              for (int step = steps, k = best; step > 0; k = parents[step--][k]) {
                path[step] = sites[step][k];
              }
              observer.candidate(path);
            });
    observer.bound(dropped);
    return dropped;
  }

  private LabelLayer advance(LabelLayer layer, int step, int width) {
    next = new LabelLayer(model);
    threshold = Double.POSITIVE_INFINITY;
    for (int k = 0; k < layer.size(); k++) {
      if (k % 256 == 0) {
        deadline.check();
      }
      if (layer.isAlive(k)) {
        expand(layer, k, step);
      }
      if (next.size() > 2L * width) {
        trim(width);
      }
    }
    if (next.size() > width) {
      trim(width);
    }
    dropped = Math.min(dropped, threshold);
    return next;
  }

  private void trim(int width) {
    threshold = Math.min(threshold, next.threshold(width));
    next = next.best(width, threshold);
  }

  private void expand(LabelLayer layer, int k, int step) {
    layer.readKey(k, from);
    int node = layer.node(k);
    int site = guide.site(node);
    double prizes = 0;
    for (int w = 0; w < words; w++) {
      for (long word = from[w]; word != 0; word &= word - 1) {
        prizes += guide.prize((w << 6) + Long.numberOfTrailingZeros(word));
      }
    }
    double limit = Math.min(threshold, observer.cutoff());
    int count = guide.heads(step, node, heads);
    for (int h = 0; h < count; h++) {
      int to = guide.site(heads[h]);
      int item = model.item(to);
      if (Bits.has(from, item) || !model.move(step, site, to, layer.read(k, label))) {
        continue;
      }
      double estimate = label.cost - prizes + guide.rest(heads[h], label.resource, from);
      if (estimate < limit && visit(item, to, heads[h]) && model.admits(to, key, label)) {
        next.add(key, label, estimate, heads[h], k);
      }
    }
  }

  /** Makes the key, and says whether all that is left to visit still lies ahead. */
  private boolean visit(int item, int site, int node) {
    System.arraycopy(from, 0, key, 0, words);
    if (item > 0) {
      Bits.add(key, item);
    }
    key[words] = site;
    for (int w = 0; w < words; w++) {
      if ((all[w] & ~key[w] & ~guide.future(node, w)) != 0) {
        return false;
      }
    }
    return true;
  }
}
