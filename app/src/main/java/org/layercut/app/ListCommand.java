package org.layercut.app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.layercut.app.report.Cell;
import org.layercut.app.report.Table;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Setting;
import org.layercut.model.backend.Backend;
import org.layercut.solver.Catalogue;
import org.layercut.solver.Method;

/** The command {@code list}: everything that can be named on the command line. */
final class ListCommand implements Command {
  private record Entry(String kind, String name, String description, String source) {}

  @Override
  public Usage usage() {
    return new Usage(
        "list",
        "",
        0,
        0,
        "Problems, methods, cut families, back ends, formats and settings",
        Flag.common());
  }

  @Override
  public int run(Arguments arguments, Console console) {
    List<Entry> entries =
        entries(
            arguments
                .value(Flag.PROBLEM)
                .map(Problem::named)
                .map(List::of)
                .orElse(List.of(Problem.values())));
    try (Output output = new Output(arguments, console)) {
      switch (output.format()) {
        case JSON ->
            entries.forEach(
                entry -> {
                  Map<String, Object> fields = new LinkedHashMap<>();
                  fields.put("version", Json.VERSION);
                  fields.put("kind", entry.kind);
                  fields.put("name", entry.name);
                  fields.put("description", entry.description);
                  fields.put("source", entry.source);
                  output.printJson(fields);
                });
        case CSV ->
            output.print(
                new Table(
                    "",
                    List.of("kind", "name", "description", "source"),
                    entries.stream()
                        .map(e -> Cell.texts(e.kind, e.name, e.description, e.source))
                        .toList(),
                    List.of()));
        default ->
            output.print(
                output
                    .format()
                    .render(
                        entries.stream()
                            .map(Entry::kind)
                            .distinct()
                            .map(kind -> table(kind, entries))
                            .toList()));
      }
    }
    return Cli.OK;
  }

  private static Table table(String kind, List<Entry> entries) {
    List<Entry> own = entries.stream().filter(entry -> entry.kind.equals(kind)).toList();
    int columns = own.stream().allMatch(entry -> entry.source.isEmpty()) ? 2 : 3;
    return new Table(
        "",
        List.of(kind, "description", "source").subList(0, columns),
        own.stream()
            .map(e -> Cell.texts(e.name, e.description, e.source).subList(0, columns))
            .toList(),
        List.of());
  }

  private static List<Entry> entries(List<Problem> problems) {
    Catalogue catalogue = Catalogue.load();
    List<Entry> entries = new ArrayList<>();
    problems.forEach(p -> entries.add(new Entry("problem", p.id(), p.description(), p.source())));
    problems.stream()
        .flatMap(problem -> catalogue.methods(problem).stream())
        .map(Method::info)
        .distinct()
        .forEach(
            m ->
                entries.add(
                    new Entry(
                        "method",
                        m.name(),
                        m.description(),
                        m.source().isEmpty() ? "layercut" : m.source())));
    catalogue
        .cutFamilies()
        .forEach(f -> entries.add(new Entry("cut family", f.name(), f.description(), f.source())));
    for (Backend backend : Backend.values()) {
      entries.add(new Entry("back end", backend.id(), backend.description(), "OR-Tools"));
    }
    Instances.formats()
        .forEach(f -> entries.add(new Entry("input format", f.name(), f.description(), "")));
    Instances.settings().forEach(s -> entries.add(setting("instance setting", s)));
    catalogue.settings().forEach(s -> entries.add(setting("method setting", s)));
    Instances.generatorSettings().forEach(s -> entries.add(setting("generator setting", s)));
    return entries;
  }

  private static Entry setting(String kind, Setting<?> setting) {
    return new Entry(
        kind, setting.key(), setting.description() + " Takes " + setting.accepts() + ".", "");
  }
}
