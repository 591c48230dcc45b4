package org.layercut.instances.support;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Builds an instance's fingerprint. Stored results carry these, so they must never change. */
public final class Digest {
  private static final int BYTES = 12;
  private final MessageDigest digest = sha256();

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  public Digest add(String text) {
    digest.update(text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  public Digest add(double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
    // Adding 0 turns -0.0 into 0.0.
    for (double value : values) {
      bytes.putDouble(value + 0.0);
    }
    digest.update(bytes.array());
    return this;
  }

  public Digest addRows(double[][] rows) {
    Arrays.stream(rows).forEach(this::add);
    return this;
  }

  /** Data from {@link Plain}. Sizes go in too, so that [[1], [2]] differs from [[1, 2]]. */
  public Digest addPlain(Object value) {
    if (value instanceof Map<?, ?> map) {
      add("{").add(map.size());
      map.forEach((key, entry) -> addPlain(key).addPlain(entry));
    } else if (value instanceof List<?> list) {
      add("[").add(list.size());
      list.forEach(this::addPlain);
    } else if (value instanceof Number number) {
      add("#").add(number.doubleValue());
    } else {
      add("'").add(value.toString().length()).add(value.toString());
    }
    return this;
  }

  public String finish() {
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }
}
