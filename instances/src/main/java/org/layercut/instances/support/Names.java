package org.layercut.instances.support;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.layercut.instances.InputException;

/** Looks things up by name, and suggests the nearest name after a slip. */
public final class Names {
  private static final int LONGEST_QUOTE = 40;
  private static final int MOST_LISTED = 16;
  private static final Pattern MARKS = Pattern.compile("\\p{M}");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private Names() {}

  /** The choice with this name, in any letter case. */
  public static <T> T choose(
      String kind, String name, Collection<T> choices, Function<T, String> nameOf) {
    return choices.stream()
        .filter(choice -> nameOf.apply(choice).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new InputException(unknown(kind, name, choices.stream().map(nameOf).toList())));
  }

  /** The message for a name that is not among the known ones. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String typed = shorten(name).toLowerCase(Locale.ROOT);
    return "unknown "
        + kind
        + " "
        + quote(name)
        + known.stream()
            .filter(other -> isSlip(typed, other.toLowerCase(Locale.ROOT)))
            .min(Comparator.comparingInt(other -> distance(typed, other.toLowerCase(Locale.ROOT))))
            .map(nearest -> "; the nearest is '" + nearest + "'")
            .orElse(
                known.isEmpty() || known.size() > MOST_LISTED
                    ? ""
                    : "; expected one of " + String.join(", ", known));
  }

  /** A few wrong letters, two swapped ones, or a name that is cut short. */
  private static boolean isSlip(String typed, String name) {
    int distance = distance(typed, name);
    return distance <= Math.max(1, (Math.min(typed.length(), name.length()) + 2) / 4)
        || (distance == 2
            && Arrays.equals(typed.chars().sorted().toArray(), name.chars().sorted().toArray()))
        || (name.startsWith(typed) && 2 * typed.length() >= name.length());
  }

  /** A name as it is compared without case, accents or runs of blanks. */
  public static String folded(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return MARKS
        .matcher(BLANKS.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD)).replaceAll(" "))
        .replaceAll("");
  }

  /** Foreign text made fit for a one-line message. */
  public static String quote(String text) {
    return "'" + shorten(text).replaceAll("\\p{Cc}", "?") + "'";
  }

  /** The first few names, and how many more there are. */
  public static String some(List<String> names, int most) {
    return String.join(", ", names.subList(0, Math.min(most, names.size())))
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }

  private static String shorten(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }

  /** Levenshtein's edit distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
