package org.layercut.instances.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Plain;

/**
 * Reads and writes JSON through Jackson's streaming layer, which starts fast and keeps line
 * numbers.
 */
public final class Json {
  /** The {@code version} field of every JSON file and result. */
  public static final int VERSION = 1;

  private static final int MAX_DEPTH = 32;

  /** Loaded on first use, so that runs without JSON do not pay for it. */
  private static final class Jackson {
    static final JsonFactory FACTORY =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

    private Jackson() {}
  }

  private Json() {}

  public static boolean looksLike(TextFile file) {
    return file.lines()
        .limit(1)
        .anyMatch(line -> line.text().startsWith("{") || line.text().startsWith("["));
  }

  /** All top-level values: one for a document, several for JSON lines. */
  public static List<JsonValue> parse(TextFile file) {
    List<JsonValue> values = new ArrayList<>();
    try (JsonParser parser = Jackson.FACTORY.createParser(file.text())) {
      while (parser.nextToken() != null) {
        values.add(value(file, parser, "the document", 0));
      }
    } catch (JsonProcessingException e) {
      String cause =
          String.valueOf(e.getOriginalMessage())
              .replaceFirst("(?s)(\\s*\\((start marker|for \\w+ starting)|: enable `|\\R).*", "");
      throw file.error(
          e.getLocation() == null ? 1 : e.getLocation().getLineNr(), "bad JSON: " + cause);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (values.isEmpty()) {
      throw file.error(1, "holds no JSON value");
    }
    return values;
  }

  /** An object that keeps the order of its keys, from keys and values in turn. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int k = 0; k < keysAndValues.length; k += 2) {
      fields.put((String) keysAndValues[k], keysAndValues[k + 1]);
    }
    return fields;
  }

  public static void requireVersion(JsonValue version) {
    if (version.number() != VERSION) {
      throw version.error(
          "version "
              + Decimals.exact(version.number())
              + " is unknown; this release reads version "
              + VERSION);
    }
  }

  /**
   * One line of JSON for whatever {@link Plain} takes; maps keep their order. Empty optionals and
   * non-finite numbers become null.
   */
  public static String write(@Nullable Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = Jackson.FACTORY.createGenerator(text)) {
      write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof Optional<?> optional) {
      write(optional.orElse(null), out);
    } else if (value instanceof OptionalDouble number) {
      write(number.orElse(Double.NaN), out);
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(String.valueOf(entry.getKey()));
        write(entry.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      write(Arrays.stream(numbers).boxed().toList(), out);
    } else if (value instanceof Object[] items) {
      write(Arrays.asList(items), out);
    } else if (value instanceof Double number) {
      out.writeNumber(Double.isFinite(number) ? Decimals.exact(number) : "null");
    } else if (value instanceof Float number) {
      write(number.doubleValue(), out);
    } else if (value == null
        || value instanceof Number
        || value instanceof String
        || value instanceof Boolean) {
      out.writeObject(value);
    } else {
      write(Plain.of(value), out);
    }
  }

  private static JsonValue value(TextFile file, JsonParser parser, String key, int depth)
      throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    if (depth > MAX_DEPTH) {
      throw file.error(line, "JSON is nested deeper than the limit of " + MAX_DEPTH);
    }
    Object content =
        switch (parser.currentToken()) {
          case START_OBJECT -> {
            Map<String, JsonValue> members = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
              String name = parser.currentName();
              parser.nextToken();
              members.put(name, value(file, parser, name, depth + 1));
            }
            yield new JsonValue.Members(members);
          }
          case START_ARRAY -> {
            List<JsonValue> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
              items.add(value(file, parser, key, depth + 1));
            }
            yield items.toArray(new JsonValue[0]);
          }
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Double.valueOf(parser.getDoubleValue());
          case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(parser.getBooleanValue());
          case VALUE_STRING -> parser.getText();
          default -> null;
        };
    return new JsonValue(file, line, key, content);
  }
}
