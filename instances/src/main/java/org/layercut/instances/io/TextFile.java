package org.layercut.instances.io;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;

/**
 * The text of a file, whatever its compression, encoding and line ends. It has at least one line of
 * content.
 */
@Api
public final class TextFile {
  /** The most text that is read, after decompression. */
  public static final int MAX_BYTES = 64 << 20;

  /**
   * A line of content.
   *
   * @param number its place in the file, from 1
   * @param text without its outer blanks
   */
  public record Line(int number, String text) {
    /** The parts between blanks. */
    public String[] words() {
      return BLANKS.split(text, -1);
    }
  }

  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final Path path;
  private final String text;
  private final Remarks remarks;
  private long wordCount = -1;

  /** What the readers of a file and its companions have noted. */
  record Remarks(Set<String> warnings, Map<String, String> conventions) {}

  private TextFile(Path path, String text, Remarks remarks) {
    this.path = path;
    this.text = text;
    this.remarks = remarks;
  }

  /**
   * Reads UTF-8, UTF-16 or Windows-1252, gzipped or not.
   *
   * @throws InputException if the file cannot be read, is empty or binary, or passes {@link
   *     #MAX_BYTES}
   */
  public static TextFile read(Path path) {
    return read(path, new Remarks(new LinkedHashSet<>(), new LinkedHashMap<>()));
  }

  private static TextFile read(Path path, Remarks remarks) {
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": is a folder, not a file");
    }
    byte[] bytes;
    try (InputStream in = open(path)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new InputException(path + ": cannot be read: " + OutputFile.reason(e), e);
    }
    String head = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    if (head.equals("PK\3\4") || head.equals("\u00D0\u00CF\u0011\u00E0")) {
      throw new InputException(
          path
              + ":1: is a workbook or an archive, not text; save the sheet as CSV, or unpack the archive");
    }
    if (bytes.length > MAX_BYTES) {
      throw new InputException(
          path + ": holds more than the limit of " + (MAX_BYTES >> 20) + " MiB of text");
    }
    // Pasted text brings no-break spaces and typographic minus signs; DOS ended files with Ctrl-Z.
    String text =
        decode(bytes)
            .replace("\uFEFF", "")
            .replace('\u00A0', ' ')
            .replace('\u2212', '-')
            .replace('\u001A', ' ');
    TextFile file = new TextFile(path, text, remarks);
    if (text.indexOf(0) >= 0) {
      throw file.error(1, "not a text file");
    }
    if (file.lines().findAny().isEmpty()) {
      throw file.error(1, "the file is empty");
    }
    return file;
  }

  /** The file's name without its extension and without {@code .gz}. */
  public String stem() {
    return stem(path);
  }

  /** The same as {@link #stem()}, for a file that has not been read. */
  public static String stem(Path path) {
    return String.valueOf(path.getFileName())
        .replaceFirst("(?i)\\.gz$", "")
        .replaceFirst("(?<=.)\\.[A-Za-z]+$", "");
  }

  /**
   * How many words the {@link #lines} have, without a closing EOF. It tells formats of bare numbers
   * apart.
   */
  public long wordCount() {
    if (wordCount < 0) {
      wordCount =
          lines()
              .map(Line::text)
              .filter(line -> !line.equalsIgnoreCase("EOF"))
              .mapToLong(
                  line ->
                      1
                          + IntStream.range(1, line.length())
                              .filter(k -> line.charAt(k) > ' ' && line.charAt(k - 1) <= ' ')
                              .count())
              .sum();
    }
    return wordCount;
  }

  /**
   * The words of the first lines, by which a format of bare numbers is recognised.
   *
   * @param lines how many are wanted, at least 1; a short file gives fewer
   * @return no lines if the file does not start with a number
   */
  public List<String[]> numericStart(int lines) {
    List<String[]> start = lines().limit(lines).map(Line::words).toList();
    return Double.isNaN(Decimals.parse(start.get(0)[0])) ? List.of() : start;
  }

  Path path() {
    return path;
  }

  /** All of the text, with comments and blank lines. */
  public String text() {
    return text;
  }

  /** The lines of content: those that are not blank and do not start with #. */
  public Stream<Line> lines() {
    int[] number = {0};
    return text.lines()
        .map(line -> new Line(++number[0], line.strip()))
        .filter(line -> !line.text.isEmpty() && line.text.charAt(0) != '#');
  }

  /**
   * The text with blanks in place of C's block comments. Line numbers stay, and so does an unclosed
   * comment.
   */
  public TextFile withoutBlockComments() {
    if (!text.contains("/*")) {
      return this;
    }
    char[] plain = text.toCharArray();
    for (int start = text.indexOf("/*"); start >= 0; ) {
      int end = text.indexOf("*/", start + 2);
      for (int k = start; end >= 0 && k < end + 2; k++) {
        plain[k] = plain[k] == '\n' || plain[k] == '\r' ? plain[k] : ' ';
      }
      start = end < 0 ? -1 : text.indexOf("/*", end + 2);
    }
    return new TextFile(path, new String(plain), remarks);
  }

  /** The start of the file from its second line of content on, if it has one. */
  Optional<TextFile> withoutFirstLine() {
    return lines()
        .skip(1)
        .findFirst()
        .map(
            second ->
                new TextFile(
                    path,
                    text.lines()
                        .skip(second.number - 1L)
                        .limit(100_000)
                        .collect(Collectors.joining("\n")),
                    remarks));
  }

  /**
   * An exception to throw, with the message "file:line: cause".
   *
   * @param line from 1
   */
  public InputException error(int line, String cause) {
    return new InputException(path + ":" + line + ": " + cause);
  }

  /**
   * Notes that the reader drops data which could change the answer, or picks one of two plausible
   * readings.
   *
   * @param line from 1
   * @param message one line, which names the setting that decides otherwise
   */
  public void warn(int line, String message) {
    remarks.warnings.add(path + ":" + line + ": " + message);
  }

  /**
   * What {@link #warn} has noted on this file and its {@linkplain #companion companions}, without
   * repeats.
   */
  public List<String> warnings() {
    return List.copyOf(remarks.warnings);
  }

  /**
   * Reads a second file that a setting names. Its warnings count as this file's.
   *
   * @throws InputException as {@link #read} does
   */
  public TextFile companion(String name) {
    return read(path(name), remarks);
  }

  Remarks remarks() {
    return remarks;
  }

  /**
   * Runs a step that knows no file, such as an instance's constructor.
   *
   * @return the step's result
   * @throws InputException the step's own, with this file and the line in front
   */
  public <T> T blame(int line, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw new InputException(path + ":" + line + ": " + e.getMessage(), e);
    }
  }

  /**
   * The file that a setting names.
   *
   * @throws InputException if the text can be no file name
   */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(Names.quote(name) + " is no file name", e);
    }
  }

  private static InputStream open(Path path) throws IOException {
    // A FileInputStream also reads pipes, on which a channel's stream fails.
    boolean special = Files.exists(path) && !Files.isRegularFile(path);
    InputStream in =
        new BufferedInputStream(
            special ? new FileInputStream(path.toFile()) : Files.newInputStream(path));
    try {
      in.mark(2);
      boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      return gzip ? new GZIPInputStream(in) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static String decode(byte[] bytes) {
    if (bytes.length >= 2) {
      // Without a byte-order mark, UTF-16 shows in the zero byte of its first character.
      if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe)
          || (bytes[0] != 0 && bytes[1] == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff)
          || (bytes[0] == 0 && bytes[1] != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    String utf8 = new String(bytes, StandardCharsets.UTF_8);
    boolean marked = utf8.startsWith("\uFEFF");
    return marked || utf8.indexOf('\uFFFD') < 0
        ? utf8
        : new String(bytes, Charset.forName("windows-1252"));
  }
}
