package org.layercut.instances.pdtsp;

import java.util.stream.Collectors;
import org.layercut.instances.support.Digest;

/**
 * Hashes what decides an instance's optimum: the order, the goods, the capacity and the usable
 * costs.
 */
final class Fingerprint {
  private Fingerprint() {}

  static String of(PdtspInstance instance) {
    Digest digest = new Digest();
    Precedences order = Precedences.of(instance);
    double[] row = new double[instance.size()];
    for (int i = 0; i < row.length; i++) {
      for (int j = 0; j < row.length; j++) {
        row[j] = order.allowsArc(i, j) ? instance.cost(i, j) : Double.NaN;
      }
      digest.add(row);
    }
    if (instance.capacity().isPresent()) {
      digest.add(
          instance.commodities().stream()
              .map(k -> k.source() + " " + k.destination() + " " + k.quantity())
              .sorted()
              .collect(Collectors.joining(",", instance.capacity().getAsLong() + ":", "")));
    }
    return digest.finish();
  }
}
