package org.layercut.app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.app.report.Cell;
import org.layercut.app.report.Format;
import org.layercut.app.report.Results;
import org.layercut.app.report.Table;
import org.layercut.instances.Instance;
import org.layercut.instances.Reading;
import org.layercut.instances.io.Json;

/** The command {@code describe}. */
final class DescribeCommand implements Command {
  private static final List<String> HEADER =
      List.of("instance", "problem", "format", "sizes", "costs", "variant", "warnings");

  @Override
  public Usage usage() {
    return new Usage(
        "describe",
        "FILE...",
        1,
        Integer.MAX_VALUE,
        "What a file is read as, with its sizes, conventions and warnings",
        Flag.common());
  }

  @Override
  public int run(Arguments arguments, Console console) {
    List<List<Cell>> rows = new ArrayList<>();
    try (Output output = new Output(arguments, console)) {
      int status =
          new Request(arguments, console)
              .forEachFile(
                  loaded -> {
                    Map<String, String> lines = lines(loaded.reading());
                    if (output.format() == Format.JSON) {
                      output.printJson(fields(loaded.reading()));
                    } else if (output.format() == Format.TEXT) {
                      output.print(rows.isEmpty() ? "" : "\n");
                      lines.forEach(
                          (key, value) ->
                              output.print(
                                  String.format(
                                      Locale.ROOT,
                                      "%-10s%s\n",
                                      key,
                                      value.isEmpty() ? "none" : Table.printable(value))));
                    }
                    rows.add(lines.values().stream().map(Cell::text).toList());
                  });
      if (output.format() != Format.JSON && output.format() != Format.TEXT && !rows.isEmpty()) {
        output.print(new Table("", HEADER, rows, List.of()));
      }
      return status;
    }
  }

  private static Map<String, Object> fields(Reading reading) {
    Instance instance = reading.instance();
    Map<String, Object> fields = Results.head(instance.name(), instance.type());
    fields.putAll(
        Json.object(
            "format",
            reading.format(),
            "sizes",
            reading.sizes(),
            "integerCosts",
            instance.hasIntegerCosts(),
            "variant",
            instance.variant(),
            "warnings",
            instance.warnings()));
    return fields;
  }

  private static Map<String, String> lines(Reading reading) {
    Instance instance = reading.instance();
    String sizes =
        reading.sizes().entrySet().stream()
            .map(size -> size.getKey() + "=" + Json.write(size.getValue()).replace("null", "none"))
            .collect(Collectors.joining(" "));
    List<String> values =
        List.of(
            instance.name(),
            instance.type().id(),
            reading.format(),
            sizes,
            instance.hasIntegerCosts() ? "whole" : "real",
            instance.variant(),
            String.join(" | ", instance.warnings()));
    Map<String, String> lines = new LinkedHashMap<>();
    IntStream.range(0, HEADER.size()).forEach(k -> lines.put(HEADER.get(k), values.get(k)));
    return lines;
  }
}
