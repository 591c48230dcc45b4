package org.layercut.app.experiment;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.InputException;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/** A table of an experiment file, whose values are read with a message for each mistake. */
record Section(Path file, JsonNode node) {
  static Section read(Path file) {
    TextFile text = TextFile.read(file);
    try {
      return new Section(
          file, new TomlMapper().readTree(text.text().lines().collect(Collectors.joining("\n"))));
    } catch (JsonProcessingException e) {
      throw text.error(
          e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
          "bad TOML: " + String.valueOf(e.getOriginalMessage()).lines().findFirst().orElse(""));
    }
  }

  /** A table that holds these values, as if the file had it. */
  static Section of(Path file, Map<String, Object> values) {
    return new Section(file, ResultLines.parse(Json.write(values)).orElseThrow());
  }

  /** A misspelt key would silently change days of runs. */
  void allowOnly(List<String> keys) {
    node.fieldNames()
        .forEachRemaining(
            key -> {
              if (!keys.contains(key)) {
                throw error(Names.unknown("key", key, keys));
              }
            });
  }

  Optional<String> text(String key) {
    return Optional.ofNullable(node.get(key)).map(value -> scalar(key, value));
  }

  /** A single value counts as a list of one. */
  List<String> texts(String key) {
    return items(key).map(value -> scalar(key, value)).toList();
  }

  <T> List<T> values(Setting<T> setting) {
    return texts(setting.key()).stream().map(text -> parse(setting, text)).distinct().toList();
  }

  <T> Optional<T> value(Setting<T> setting) {
    return text(setting.key()).map(text -> parse(setting, text));
  }

  List<Section> sections(String key) {
    return items(key)
        .map(
            value -> {
              if (!value.isObject()) {
                throw error(key + " must be a table, as in [[" + key + "]]");
              }
              return new Section(file, value);
            })
        .toList();
  }

  Map<String, String> pairs(String key) {
    Map<String, String> pairs = new TreeMap<>();
    sections(key)
        .forEach(
            section ->
                section
                    .node
                    .properties()
                    .forEach(
                        entry ->
                            pairs.put(entry.getKey(), scalar(entry.getKey(), entry.getValue()))));
    return pairs;
  }

  /** Every way to pick one value for each key of a table whose values may be lists. */
  List<Map<String, String>> combinations(String key) {
    List<Map<String, String>> all = List.of(Map.of());
    for (Section table : sections(key)) {
      for (Map.Entry<String, JsonNode> entry : table.node.properties()) {
        all =
            all.stream()
                .flatMap(
                    chosen ->
                        table.texts(entry.getKey()).stream()
                            .map(
                                value -> new Settings(chosen).with(entry.getKey(), value).values()))
                .toList();
      }
    }
    return all;
  }

  InputException error(String cause) {
    return new InputException(file + ": " + cause);
  }

  private <T> T parse(Setting<T> setting, String text) {
    try {
      return setting.parse(text);
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  private Stream<JsonNode> items(String key) {
    JsonNode value = node.get(key);
    return value == null
        ? Stream.empty()
        : value.isArray()
            ? IntStream.range(0, value.size()).mapToObj(value::get)
            : Stream.of(value);
  }

  private String scalar(String key, JsonNode value) {
    if (!value.isValueNode()) {
      throw error(key + " must be a single value");
    }
    return value.isFloatingPointNumber() ? Decimals.exact(value.doubleValue()) : value.asText();
  }
}
