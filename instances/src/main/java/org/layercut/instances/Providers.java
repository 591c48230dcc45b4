package org.layercut.instances;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.support.Names;

/** The {@link ProblemProvider}s on the class path: layercut's own first, then the others by id. */
final class Providers {
  private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]*+");

  private final List<ProblemProvider> all = new ArrayList<>();
  private final Map<String, ProblemProvider> byId = new HashMap<>();

  private Providers() {}

  static Providers load() {
    Providers providers = new Providers();
    ClassLoader own = ProblemProvider.class.getClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    // A host such as a notebook may have a context loader that does not see layercut.
    providers.addAll(own);
    if (!Objects.equals(context, own)) {
      providers.addAll(context);
    }
    // The sort is stable, so ours stay in the order of their services file.
    providers.all.sort(
        Comparator.comparing(each -> isBuiltIn(each) ? "" : each.problems().get(0).id()));
    return providers;
  }

  static boolean isBuiltIn(ProblemProvider provider) {
    return provider.problems().get(0) instanceof Problem;
  }

  /** In the order in which their formats are tried. */
  List<ProblemProvider> all() {
    return all;
  }

  List<ProblemType> problems() {
    return all.stream()
        .<ProblemType>flatMap(provider -> provider.problems().stream())
        .sorted(Comparator.comparingInt(Providers::rank))
        .toList();
  }

  ProblemProvider of(ProblemType problem) {
    ProblemProvider provider = byId.get(problem.id());
    if (provider == null) {
      throw new InputException(
          "no jar on the class path names a provider of problem "
              + problem.id()
              + " in META-INF/services/"
              + ProblemProvider.class.getName());
    }
    return provider;
  }

  /** One list of all providers' items, in the order of their problems and without repeats. */
  <T> List<T> gather(Function<ProblemProvider, List<T>> items) {
    return problems().stream()
        .map(this::of)
        .distinct()
        .flatMap(provider -> items.apply(provider).stream())
        .distinct()
        .toList();
  }

  /** One for each name. */
  List<InstanceFormat> formats() {
    Map<String, InstanceFormat> byName = new LinkedHashMap<>();
    byName.put(JsonEnvelope.NAME, new JsonEnvelope(this));
    gather(ProblemProvider::formats).forEach(format -> byName.putIfAbsent(format.name(), format));
    return List.copyOf(byName.values());
  }

  @SuppressWarnings("EnumOrdinal") // The order of Problem is that of the list command.
  private static int rank(ProblemType type) {
    return type instanceof Problem own ? own.ordinal() : Integer.MAX_VALUE;
  }

  private void addAll(@Nullable ClassLoader loader) {
    try {
      for (ProblemProvider provider : ServiceLoader.load(ProblemProvider.class, loader)) {
        if (all.stream().noneMatch(known -> known.getClass().equals(provider.getClass()))) {
          add(provider);
        }
      }
    } catch (ServiceConfigurationError e) {
      throw new InputException(
          "a jar's problem cannot be loaded: "
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause()),
          e);
    }
  }

  private void add(ProblemProvider provider) {
    String name = provider.getClass().getName();
    if (provider.problems().isEmpty()) {
      throw new InputException(name + " provides no problem");
    }
    for (ProblemType type : provider.problems()) {
      if (!ID.matcher(type.id()).matches()) {
        throw new InputException(
            name
                + ": the problem id "
                + Names.quote(type.id())
                + " must be lower-case letters, digits and hyphens");
      }
      ProblemProvider earlier = byId.put(type.id(), provider);
      if (earlier != null) {
        throw new InputException(
            "problem "
                + type.id()
                + " is provided by both "
                + earlier.getClass().getName()
                + " and "
                + name
                + "; take one off the class path");
      }
    }
    all.add(provider);
  }
}
