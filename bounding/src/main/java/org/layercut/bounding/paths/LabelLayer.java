package org.layercut.bounding.paths;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.support.Bits;

/**
 * The exact labels of one layer of a {@link LabelSearch} that no other dominates, in primitive
 * arrays.
 */
final class LabelLayer {
  private static final int REALS = 4;
  private static final int WHOLES = 4;
  private static final int DEAD = -1;

  private final StateModel model;
  private final int words;
  private final Label other = new Label();

  /** A key is the visited set and then the site. */
  private final KeyTable keys;

  /** By key, its latest label. */
  private int[] latest = new int[16];

  /** By label: cost, resource, spare and estimate. */
  private double[] reals = new double[16 * REALS];

  /** By label: key, the guide's node, parent, and the key's label before. */
  private int[] wholes = new int[16 * WHOLES];

  private int size;

  LabelLayer(StateModel model) {
    this.model = model;
    words = Bits.words(model.items() + 1);
    keys = new KeyTable(words + 1);
  }

  int size() {
    return size;
  }

  boolean isAlive(int label) {
    return node(label) != DEAD;
  }

  int node(int label) {
    return wholes[label * WHOLES + 1];
  }

  int parent(int label) {
    return wholes[label * WHOLES + 2];
  }

  double estimate(int label) {
    return reals[label * REALS + 3];
  }

  Label read(int label, Label into) {
    return into.set(reals[label * REALS], reals[label * REALS + 1], reals[label * REALS + 2]);
  }

  void readKey(int label, long[] into) {
    for (int w = 0; w <= words; w++) {
      into[w] = keys.word(wholes[label * WHOLES], w);
    }
  }

  void add(long[] key, Label label, double estimate, int node, int parent) {
    int known = keys.size();
    int number = keys.number(key);
    if (number == latest.length) {
      latest = Arrays.copyOf(latest, 2 * number);
    }
    int before = number == known ? -1 : latest[number];
    int free = -1;
    for (int rival = before; rival >= 0; rival = wholes[rival * WHOLES + 3]) {
      if (isAlive(rival) && model.dominates(read(rival, other), label)) {
        return;
      }
      if (!isAlive(rival) || model.dominates(label, other)) {
        wholes[rival * WHOLES + 1] = DEAD;
        free = rival;
      }
    }
    if (free < 0) {
      if (size * REALS == reals.length) {
        reals = Arrays.copyOf(reals, 2 * reals.length);
        wholes = Arrays.copyOf(wholes, 2 * wholes.length);
      }
      free = size++;
      wholes[free * WHOLES] = number;
      wholes[free * WHOLES + 3] = before;
      latest[number] = free;
    }
    wholes[free * WHOLES + 1] = node;
    wholes[free * WHOLES + 2] = parent;
    reals[free * REALS] = label.cost;
    reals[free * REALS + 1] = label.resource;
    reals[free * REALS + 2] = label.spare;
    reals[free * REALS + 3] = estimate;
  }

  /** The least estimate that does not fit this width; infinite if all do. */
  double threshold(int width) {
    double[] estimates =
        IntStream.range(0, size).filter(this::isAlive).mapToDouble(this::estimate).toArray();
    Arrays.sort(estimates);
    return estimates.length > width ? estimates[width] : Double.POSITIVE_INFINITY;
  }

  /** The labels under the threshold, and as many at it as the width allows. */
  LabelLayer best(int width, double threshold) {
    LabelLayer kept = new LabelLayer(model);
    long ties =
        width - IntStream.range(0, size).filter(k -> isAlive(k) && estimate(k) < threshold).count();
    long[] key = new long[words + 1];
    Label label = new Label();
    for (int k = 0; k < size; k++) {
      if (isAlive(k) && (estimate(k) < threshold || (estimate(k) == threshold && ties-- > 0))) {
        readKey(k, key);
        kept.add(key, read(k, label), estimate(k), node(k), parent(k));
      }
    }
    return kept;
  }
}
