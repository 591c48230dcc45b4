package org.layercut.bounding.paths;

import java.util.Arrays;
import java.util.Optional;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;

/**
 * Builds a finer relaxation: a node is one of the guide's together with what the {@link Memory}
 * keeps.
 */
final class Unfolding {
  private final StateModel.Relaxable model;
  private final Guide guide;
  private final Memory memory;
  private final double cutoff;
  private final int words;
  private final int[] heads;
  private final long[] key;
  private final Label label = new Label();
  private final Ints sites = new Ints();
  private final Ints first = new Ints();
  private final Ints arcHeads = new Ints();
  private final Doubles arcCosts = new Doubles();

  /** A key is the guide's node with the resource's point, and then the excluded items. */
  private KeyTable next;

  /** By node of the next layer, the least cost of reaching it, less the prizes. */
  private double[] nextReach = new double[1];

  Unfolding(StateModel.Relaxable model, Guide guide, Memory memory, double cutoff) {
    this.model = model;
    this.guide = guide;
    this.memory = memory;
    this.cutoff = cutoff;
    words = Bits.words(model.items() + 1);
    heads = new int[model.sites()];
    key = new long[words + 1];
    next = new KeyTable(key.length);
  }

  /** Nothing if the graph would have more than {@code mostArcs} arcs. */
  Optional<StateGraph> build(long mostArcs, Deadline deadline) {
    next.number(key);
    for (int step = 0; step <= model.items(); step++) {
      KeyTable layer = next;
      double[] reach = nextReach;
      int offset = sites.size() + layer.size();
      next = new KeyTable(key.length);
      nextReach = new double[16];
      for (int node = 0; node < layer.size(); node++) {
        if (node % 1024 == 0) {
          deadline.check();
        }
        expand(step, layer, node, reach[node], offset);
        if (arcHeads.size() > mostArcs) {
          return Optional.empty();
        }
      }
    }
    int ends = sites.size();
    for (int node = 0; node < next.size(); node++) {
      sites.add(guide.site((int) next.word(node, 0)));
      first.add(arcHeads.size());
    }
    first.add(arcHeads.size());
    int[] site = sites.toArray();
    return Optional.of(
        new StateGraph(
            site,
            Arrays.stream(site).map(model::item).toArray(),
            first.toArray(),
            arcHeads.toArray(),
            arcCosts.toArray(),
            ends));
  }

  private void expand(int step, KeyTable layer, int node, double reach, int offset) {
    int old = (int) layer.word(node, 0);
    int site = guide.site(old);
    double resource =
        step == 0
            ? model.start()
            : memory.point(site, (int) (layer.word(node, 0) >>> Integer.SIZE));
    sites.add(site);
    first.add(arcHeads.size());
    int count = guide.heads(step, old, heads);
    for (int k = 0; k < count; k++) {
      int head = heads[k];
      int to = guide.site(head);
      int item = model.item(to);
      if ((item > 0 && (layer.word(node, 1 + (item >>> 6)) & (1L << item)) != 0)
          || !model.move(step, site, to, label.set(0, resource, 0))
          || reach + label.cost + guide.rest(head) >= cutoff) {
        continue;
      }
      key[0] = head | (long) memory.round(to, label.resource) << Integer.SIZE;
      long[] excluded = model.excluded(item);
      long[] remembered = memory.remembered(to);
      // Forgetting what can no longer be reached anyway merges many nodes.
      for (int w = 0; w < words; w++) {
        key[w + 1] =
            (layer.word(node, w + 1) | excluded[w]) & remembered[w] & guide.future(head, w);
      }
      int known = next.size();
      int number = next.number(key);
      if (number == nextReach.length) {
        nextReach = Arrays.copyOf(nextReach, 2 * number);
      }
      double value = reach + label.cost - guide.prize(item);
      nextReach[number] = number == known ? value : Math.min(nextReach[number], value);
      arcHeads.add(offset + number);
      arcCosts.add(label.cost);
    }
  }
}
