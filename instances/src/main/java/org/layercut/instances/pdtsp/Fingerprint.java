package org.layercut.instances.pdtsp;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Collectors;

/**
 * Hashes what decides an instance's optimum: the order, the goods, the capacity and the usable
 * costs.
 */
final class Fingerprint {
  private static final int BYTES = 12;

  private Fingerprint() {}

  static String of(PdtspInstance instance) {
    MessageDigest digest = sha256();
    int n = instance.size();
    Precedences order = Precedences.of(instance);
    ByteBuffer row = ByteBuffer.allocate(n * Double.BYTES);
    for (int i = 0; i < n; i++) {
      row.clear();
      // Adding 0 turns -0.0 into 0.0.
      for (int j = 0; j < n; j++) {
        row.putDouble(order.allowsArc(i, j) ? instance.cost(i, j) + 0.0 : Double.NaN);
      }
      digest.update(row.array());
    }
    if (instance.capacity().isPresent()) {
      String loads =
          instance.commodities().stream()
              .map(k -> k.source() + " " + k.destination() + " " + k.quantity())
              .sorted()
              .collect(Collectors.joining(",", instance.capacity().getAsLong() + ":", ""));
      digest.update(loads.getBytes(StandardCharsets.UTF_8));
    }
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
