package org.layercut.app;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.layercut.instances.ProblemType;
import org.layercut.solver.Catalogue;
import org.layercut.solver.Readings;
import org.layercut.solver.Result;

/** Warns of cut families, settings and a back end that the user chose and no method read. */
final class UnreadOptions {
  private final Arguments arguments;
  private final Console console;
  private final Set<String> said = new HashSet<>();

  UnreadOptions(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
  }

  /**
   * Says each warning once.
   *
   * @param results of the choices on one instance, which may have read more than they declare; none
   *     to go by the declarations alone
   */
  void warn(ProblemType problem, List<MethodChoice> choices, List<Result> results) {
    Catalogue catalogue = Catalogue.load();
    List<MethodChoice> known =
        choices.stream().filter(choice -> catalogue.has(problem, choice.method())).toList();
    if (known.isEmpty() || console.cancellation().isCancelled()) {
      return;
    }
    Set<String> byAny = new HashSet<>();
    for (MethodChoice choice : known) {
      Set<String> read = new HashSet<>(Readings.declared(catalogue.find(problem, choice.method())));
      results.stream()
          .filter(result -> result.method().equals(choice.method()))
          .forEach(result -> read.addAll(Readings.undeclared(result)));
      say(choice, read, choice.method());
      byAny.addAll(read);
    }
    String names =
        known.stream().map(MethodChoice::method).distinct().collect(Collectors.joining(", "));
    say(MethodChoice.offered(arguments, problem), byAny, names);
    arguments.items(Flag.METHODS).stream()
        .map(MethodChoice::parse)
        .filter(MethodChoice::isAll)
        .forEach(all -> say(all, byAny, names));
  }

  private void say(MethodChoice choice, Set<String> read, String methods) {
    choice
        .only(key -> !read.contains(key))
        .parts()
        .map(part -> part + " was not read by " + methods)
        .filter(said::add)
        .forEach(console::warn);
  }
}
