package org.layercut.instances.io;

import org.layercut.instances.InputException;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.Names;

/** A run of numbers from a file, however it is wrapped. Each remembers its line, for messages. */
public final class Numbers {
  private final TextFile file;
  private final String what;
  private final int firstLine;
  private final Doubles values = new Doubles();
  private final Ints lines = new Ints();

  /** An empty run that messages call {@code what}. */
  public Numbers(TextFile file, String what, int firstLine) {
    this.file = file;
    this.what = what;
    this.firstLine = firstLine;
  }

  /** A whole file of numbers, with or without a closing EOF. */
  public static Numbers of(TextFile file, String what) {
    Numbers numbers = new Numbers(file, what, 1);
    file.lines()
        .filter(line -> !line.text().equalsIgnoreCase("EOF"))
        .forEachOrdered(numbers::append);
    return numbers;
  }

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

  public int size() {
    return values.size();
  }

  public double get(int index) {
    return values.get(index);
  }

  public int line(int index) {
    return size() == 0 ? firstLine : lines.get(Math.min(index, size() - 1));
  }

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

  /** A declared size, from 1 on, which may be missing. */
  public int count(int index, String meaning, int max) {
    if (index >= size()) {
      throw error(index, meaning + " is missing");
    }
    return (int) whole(index, meaning, 1, max);
  }

  public int id(int index) {
    return (int) whole(index, "a node id", 0, Integer.MAX_VALUE);
  }

  /** Checks a declared size against the content; {@code reason} says where the size comes from. */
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
