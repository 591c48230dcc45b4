package org.layercut.instances.support;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Numbers to and from text, the same in every locale. */
public final class Decimals {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private static final int MOST_EXACT_DIGITS = 15;

  private Decimals() {}

  /** The value of a plain decimal number; NaN for anything else, infinities included. */
  public static double parse(String text) {
    // Up to 15 digits and a power of ten are exact doubles, so their quotient is rounded correctly.
    long digits = 0;
    long scale = 0;
    int at = 0;
    for (; at < text.length() && at < MOST_EXACT_DIGITS; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + c - '0';
        scale *= 10;
      } else if (c == '.' && scale == 0 && at > 0) {
        scale = 1;
      } else {
        break;
      }
    }
    if (at > 0 && at == text.length()) {
      return (double) digits / (double) Math.max(1, scale);
    }
    double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  public static boolean isWhole(double value) {
    return value == Math.rint(value);
  }

  /** Digits that read back as the same double; whole numbers have no point. */
  public static String exact(double value) {
    if (isWhole(value) && Math.abs(value) < 1e18) {
      return Long.toString((long) value);
    }
    boolean plain = Math.abs(value) >= 1e-6 && Math.abs(value) < 1e18;
    return plain
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  public static String fixed(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
  }
}
