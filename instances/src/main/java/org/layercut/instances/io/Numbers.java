package org.layercut.instances.io;

import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.Names;

/**
 * A run of numbers from a file, however it is wrapped. They are indexed from 0, and each remembers
 * its line for messages.
 */
@Api
public final class Numbers {
  private final TextFile file;
  private final String what;
  private final int firstLine;
  private final Doubles values = new Doubles();
  private final Ints lines = new Ints();

  /**
   * An empty run.
   *
   * @param what its name in messages, such as "the cost matrix"
   * @param firstLine the line that messages point to while it is empty
   */
  public Numbers(TextFile file, String what, int firstLine) {
    this.file = file;
    this.what = what;
    this.firstLine = firstLine;
  }

  /**
   * A whole file of numbers, with or without a closing EOF.
   *
   * @param what their name in messages
   * @throws InputException if a word is no finite number
   */
  public static Numbers of(TextFile file, String what) {
    Numbers numbers = new Numbers(file, what, 1);
    file.lines()
        .filter(line -> !line.text().equalsIgnoreCase("EOF"))
        .forEachOrdered(numbers::append);
    return numbers;
  }

  /**
   * Adds the numbers of a line.
   *
   * @throws InputException if a word is no finite number
   */
  public void append(TextFile.Line line) {
    String text = line.text();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || Character.isWhitespace(text.charAt(end))) {
        if (end > start) {
          add(text.substring(start, end), line.number());
        }
        start = end + 1;
      }
    }
  }

  /** How many numbers there are. */
  public int size() {
    return values.size();
  }

  /** The number at an index, which must be under {@link #size}; see {@link #requireSize}. */
  public double get(int index) {
    return values.get(index);
  }

  /** The line, from 1, of the number at an index; past the end, that of the last number. */
  public int line(int index) {
    return size() == 0 ? firstLine : lines.get(Math.min(index, size() - 1));
  }

  /**
   * The whole number at an index.
   *
   * @param meaning its name in the message
   * @throws InputException unless it is whole and from {@code min} to {@code max}
   */
  public long whole(int index, String meaning, long min, long max) {
    double value = get(index);
    if (!Decimals.isWhole(value) || value < min || value > max) {
      throw error(
          index,
          meaning
              + " must be a whole number from "
              + min
              + " to "
              + max
              + ", not "
              + Decimals.exact(value));
    }
    return (long) value;
  }

  /**
   * A declared size.
   *
   * @param meaning its name in the message
   * @throws InputException if the numbers end before the index, or it is not whole and from 1 to
   *     {@code max}
   */
  public int count(int index, String meaning, int max) {
    if (index >= size()) {
      throw error(index, meaning + " is missing");
    }
    return (int) whole(index, meaning, 1, max);
  }

  /**
   * The node id at an index.
   *
   * @throws InputException unless it is a whole number that is not negative
   */
  public int id(int index) {
    return (int) whole(index, "a node id", 0, Integer.MAX_VALUE);
  }

  /**
   * Checks a declared size against the content; call it before allocating anything of that size.
   *
   * @param reason where the size comes from, such as "12 nodes"
   * @throws InputException unless there are exactly so many numbers
   */
  public void requireSize(long expected, String reason) {
    if (size() != expected) {
      throw error(
          (int) Math.min(expected, size()),
          "too "
              + (size() < expected ? "few" : "many")
              + " numbers in "
              + what
              + ": found "
              + size()
              + ", expected "
              + expected
              + " for "
              + reason);
    }
  }

  /** An exception to throw, which points to the line of the number at an index. */
  public InputException error(int index, String cause) {
    return file.error(line(index), cause);
  }

  private void add(String word, int line) {
    double value = Decimals.parse(word);
    if (Double.isNaN(value)) {
      String hint =
          word.contains(",") || word.contains(";")
              ? " (use a decimal point, and blanks between numbers)"
              : "";
      throw file.error(line, Names.quote(word) + " in " + what + " is not a finite number" + hint);
    }
    values.add(value);
    lines.add(line);
  }
}
