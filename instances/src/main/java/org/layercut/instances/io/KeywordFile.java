package org.layercut.instances.io;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Names;

/**
 * The syntax of TSPLIB and its relatives: {@code KEY: value} headers and sections of numbers, in
 * any order.
 */
public final class KeywordFile {
  private static final Pattern KEYWORD =
      Pattern.compile("([A-Za-z]\\w*+)\\s*+([:=]?+)\\s*+(.*)", Pattern.DOTALL);

  private final TextFile file;
  private final Map<String, TextFile.Line> headers = new HashMap<>();
  private final Map<String, Numbers> sections = new HashMap<>();
  private @Nullable Numbers open;
  private int lastLine;

  private KeywordFile(TextFile file) {
    this.file = file;
  }

  /** Any keyword but the given ones, COMMENT and EOF is an error: it might change the problem. */
  public static KeywordFile parse(
      TextFile file, List<String> headerKeys, List<String> sectionKeys) {
    KeywordFile parsed = new KeywordFile(file);
    file.lines().forEachOrdered(line -> parsed.take(line, headerKeys, sectionKeys));
    return parsed;
  }

  public boolean has(String key) {
    return headers.containsKey(key) || sections.containsKey(key);
  }

  /** The first word of a header's value in upper case; remarks may follow it. */
  public String word(String key) {
    return header(key).words()[0].toUpperCase(Locale.ROOT);
  }

  public long whole(String key, long min, long max) {
    return value(key).whole(0, key, min, max);
  }

  public double number(String key) {
    return value(key).get(0);
  }

  /** A warning at the line of a header. */
  public void warn(String key, String message) {
    file.warn(header(key).number(), message);
  }

  /** A remark in brackets may follow the number. */
  private Numbers value(String key) {
    Numbers value = new Numbers(file, key, header(key).number());
    value.append(
        new TextFile.Line(header(key).number(), header(key).text().replaceFirst("\\s[(#].*", "")));
    value.requireSize(1, "a header");
    return value;
  }

  /** The constant that a header names. */
  public <T extends Enum<T>> T choice(String key, T[] choices) {
    try {
      return Names.choose(key, word(key), List.of(choices), T::name);
    } catch (InputException e) {
      throw error(key, String.valueOf(e.getMessage()));
    }
  }

  public Numbers section(String key) {
    return required(sections.get(key), key);
  }

  /** An error at the line of a header. */
  public InputException error(String key, String cause) {
    return file.error(header(key).number(), cause);
  }

  private TextFile.Line header(String key) {
    return required(headers.get(key), key);
  }

  private <T> T required(@Nullable T part, String key) {
    if (part == null) {
      throw file.error(lastLine, "the file ends without " + key);
    }
    return part;
  }

  private void take(TextFile.Line line, List<String> headerKeys, List<String> sectionKeys) {
    lastLine = line.number();
    Matcher match = KEYWORD.matcher(line.text());
    if (!match.matches()) {
      data(line);
      return;
    }
    String key = match.group(1).toUpperCase(Locale.ROOT);
    TextFile.Line rest = new TextFile.Line(line.number(), match.group(3));
    if (key.equals("EOF")) {
      // Some published files go on after their EOF.
      open = null;
    } else if (headerKeys.contains(key)) {
      TextFile.Line earlier = headers.put(key, rest);
      if (earlier != null && !key.equals("NAME") && !earlier.text().equalsIgnoreCase(rest.text())) {
        throw file.error(line.number(), key + " differs from that of line " + earlier.number());
      }
      open = null;
    } else if (sectionKeys.contains(key)) {
      open = new Numbers(file, key, line.number());
      if (sections.put(key, open) != null) {
        throw file.error(line.number(), "a second " + key);
      }
      data(rest);
    } else if (open != null
        && match.group(2).isEmpty()
        && !key.contains("_")
        && !key.equals("COMMENT")) {
      data(line);
    } else if (!key.equals("COMMENT")) {
      throw file.error(
          line.number(),
          Names.unknown(
              "keyword",
              match.group(1),
              Stream.concat(headerKeys.stream(), sectionKeys.stream()).toList()));
    }
  }

  private void data(TextFile.Line line) {
    if (open == null) {
      throw file.error(line.number(), Names.quote(line.text()) + " stands outside any section");
    }
    open.append(line);
  }
}
