package org.layercut.instances.support;

import org.layercut.instances.InputException;

/** Refuses work that would not fit. The Java heap limit is the budget, for native memory too. */
public final class MemoryBudget {
  private MemoryBudget() {}

  public static long bytes() {
    return Runtime.getRuntime().maxMemory();
  }

  public static void require(String what, double estimatedBytes) {
    if (estimatedBytes > bytes()) {
      throw refusal(what, estimatedBytes);
    }
  }

  public static InputException refusal(String what, double estimatedBytes) {
    return new InputException(
        what
            + " would need about "
            + size(estimatedBytes)
            + " of memory, and the limit is "
            + size((double) bytes())
            + " (the Java heap, -Xmx)");
  }

  private static String size(double bytes) {
    return bytes < 0x1p30
        ? Decimals.fixed(bytes / 0x1p20, 0) + " MiB"
        : Decimals.fixed(bytes / 0x1p30, 1) + " GiB";
  }
}
