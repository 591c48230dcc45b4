package org.layercut.app.experiment;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.layercut.instances.InputException;
import org.layercut.instances.io.OutputFile;

/** Reads files of JSON lines, of which any line may have been cut short by a crash. */
public final class ResultLines {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private ResultLines() {}

  /** The file itself, or the .jsonl files of a folder. */
  public static List<Path> files(Path source) {
    if (!Files.isDirectory(source)) {
      return List.of(source);
    }
    return Glob.find(source, "*.jsonl");
  }

  /**
   * Hands over each line from a byte offset on that is not blank: its number from there, and the
   * object that it holds, if any. Returns the offset after the last line end, since what follows
   * that may still grow.
   */
  public static long read(Path file, long offset, BiConsumer<Integer, Optional<JsonNode>> lines) {
    try (InputStream in = Files.newInputStream(file)) {
      long position = in.skip(offset);
      long end = position;
      int number = 1;
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      byte[] buffer = new byte[1 << 16];
      for (int size = in.read(buffer); size >= 0; size = in.read(buffer)) {
        int start = 0;
        for (int k = 0; k < size; k++) {
          if (buffer[k] == '\n') {
            line.write(buffer, start, k - start);
            hand(number++, line, lines);
            start = k + 1;
            end = position + start;
          }
        }
        line.write(buffer, start, size - start);
        position += size;
      }
      hand(number, line, lines);
      return end;
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + OutputFile.reason(e), e);
    }
  }

  static Optional<JsonNode> parse(String line) {
    try {
      return Optional.of(MAPPER.readTree(line)).filter(JsonNode::isObject);
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  private static void hand(
      int number, ByteArrayOutputStream line, BiConsumer<Integer, Optional<JsonNode>> lines) {
    String text = line.toString(StandardCharsets.UTF_8).replace("\uFEFF", "");
    line.reset();
    if (!text.isBlank()) {
      lines.accept(number, parse(text));
    }
  }
}
