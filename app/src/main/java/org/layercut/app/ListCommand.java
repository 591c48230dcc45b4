package org.layercut.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.app.report.Cell;
import org.layercut.app.report.Table;
import org.layercut.instances.Instances;
import org.layercut.instances.ProblemType;
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Setting;
import org.layercut.model.backend.Backend;
import org.layercut.solver.Catalogue;
import org.layercut.solver.Method;

/** The command {@code list}: everything that can be named on the command line. */
final class ListCommand implements Command {
  /** An entry without problems is for all of them. */
  private record Entry(
      String kind, String name, String description, String source, List<String> problems) {
    Entry(String kind, String name, String description, String source) {
      this(kind, name, description, source, List.of());
    }

    List<Cell> cells() {
      return Cell.texts(kind, name, description, source, String.join(" ", problems));
    }
  }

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
                .map(Instances::problem)
                .map(List::of)
                .orElseGet(Instances::problems));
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
                  fields.put("problems", entry.problems);
                  output.printJson(fields);
                });
        case CSV ->
            output.print(
                new Table(
                    "",
                    List.of("kind", "name", "description", "source", "problems"),
                    entries.stream().map(Entry::cells).toList(),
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
    List<String> header = List.of("", kind, "description", "source", "problems");
    int[] shown =
        IntStream.of(1, 4, 2, 3)
            .filter(k -> own.stream().anyMatch(entry -> !entry.cells().get(k).text().isEmpty()))
            .toArray();
    return new Table(
        "",
        Arrays.stream(shown).mapToObj(header::get).toList(),
        own.stream()
            .map(entry -> Arrays.stream(shown).mapToObj(entry.cells()::get).toList())
            .toList(),
        List.of());
  }

  private static List<Entry> entries(List<ProblemType> problems) {
    Catalogue catalogue = Catalogue.load();
    List<Entry> entries = new ArrayList<>();
    problems.forEach(p -> entries.add(new Entry("problem", p.id(), p.description(), p.source())));
    entries.addAll(
        byProblem(
            problems,
            p ->
                catalogue.methods(p).stream()
                    .map(Method::info)
                    .map(
                        m ->
                            new Entry(
                                "method",
                                m.name(),
                                m.description(),
                                m.source().isEmpty() ? "layercut" : m.source()))));
    entries.addAll(
        byProblem(
            problems,
            p ->
                catalogue.methods(p).stream()
                    .flatMap(method -> method.cutFamilies().stream())
                    .map(f -> new Entry("cut family", f.name(), f.description(), f.source()))));
    for (Backend backend : Backend.values()) {
      entries.add(new Entry("back end", backend.id(), backend.description(), "OR-Tools"));
    }
    Instances.formats()
        .forEach(f -> entries.add(new Entry("input format", f.name(), f.description(), "")));
    entries.addAll(
        byProblem(
            problems,
            p -> Instances.settings(p).stream().map(s -> setting("instance setting", s))));
    entries.addAll(
        byProblem(
            problems,
            p ->
                catalogue.methods(p).stream()
                    .flatMap(method -> Catalogue.settings(method).stream())
                    .map(s -> setting("method setting", s))));
    entries.addAll(
        byProblem(
            problems,
            p ->
                Instances.generatorSettings(p).stream().map(s -> setting("generator setting", s))));
    return entries;
  }

  /** Each entry once, with the problems that have it. */
  private static List<Entry> byProblem(
      List<ProblemType> problems, Function<ProblemType, Stream<Entry>> entriesOf) {
    Map<Entry, List<String>> owners = new LinkedHashMap<>();
    problems.forEach(
        p ->
            entriesOf
                .apply(p)
                .distinct()
                .forEach(
                    entry -> owners.computeIfAbsent(entry, key -> new ArrayList<>()).add(p.id())));
    List<Entry> entries = new ArrayList<>();
    owners.forEach(
        (e, ids) -> entries.add(new Entry(e.kind, e.name, e.description, e.source, ids)));
    return entries;
  }

  private static Entry setting(String kind, Setting<?> setting) {
    return new Entry(
        kind, setting.key(), setting.description() + " Takes " + setting.accepts() + ".", "");
  }
}
