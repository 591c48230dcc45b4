package org.layercut.app;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.layercut.instances.Api;
import org.layercut.instances.testing.TestFiles;

/**
 * The Java API, one line a promise: marked types, their nested types, and their own and inherited
 * members that mention no unmarked type.
 */
final class ApiSurface {
  private static final Pattern OWN_TYPE = Pattern.compile("org\\.layercut\\.[\\w.$]+");
  private static final String OF_OBJECT =
      ".*\\.(equals\\(java.lang.Object|hashCode\\(|toString\\()\\)";

  private final Map<String, Class<?>> types = new HashMap<>();
  private final Set<Member> members = new HashSet<>();
  private final SortedSet<String> lines = new TreeSet<>();

  /** Lines that today's declarations honour, although they read differently. */
  private final Set<String> honoured = new HashSet<>();

  /** The abstract methods that users implement, each with the line that calls its type open. */
  private final Map<String, String> duties = new HashMap<>();

  ApiSurface(Collection<Class<?>> marked) {
    marked.forEach(this::include);
    types.values().forEach(this::describe);
  }

  /** Of the types marked {@link Api} in every module. */
  static ApiSurface ofProject() throws IOException {
    List<Class<?>> marked = new ArrayList<>();
    for (Path module : TestFiles.list(TestFiles.root(), "(?!examples$).*")) {
      Path sources = module.resolve("src/main/java");
      for (Path file : filesUnder(sources, ".java")) {
        String name = sources.relativize(file).toString().replace(File.separatorChar, '.');
        if (!name.endsWith("-info.java")) {
          collect(load(name.replaceFirst("\\.java$", ""), Api.class.getClassLoader()), marked);
        }
      }
    }
    return new ApiSurface(marked);
  }

  static List<Path> filesUnder(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  static Class<?> load(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  static boolean isOwn(Class<?> type) {
    return type.getName().startsWith("org.layercut.");
  }

  /** The type, its superclasses from the nearest on, and then their interfaces. */
  static Stream<Class<?>> ancestry(Class<?> type) {
    List<Class<?>> classes =
        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass).toList();
    return Stream.concat(
        classes.stream(),
        classes.stream()
            .flatMap(each -> Arrays.stream(each.getInterfaces()))
            .flatMap(ApiSurface::ancestry));
  }

  static Stream<Member> declared(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Arrays::stream);
  }

  SortedSet<String> lines() {
    return lines;
  }

  boolean offers(Class<?> type) {
    return types.containsValue(type);
  }

  boolean offers(Member member) {
    return members.contains(member);
  }

  /** The promises that no longer hold, and the new abstract methods of promised types. */
  List<String> breaks(Collection<String> promised) {
    return Stream.concat(
            promised.stream()
                .filter(line -> !lines.contains(line) && !honoured.contains(line))
                .map(line -> "gone: " + line),
            duties.keySet().stream()
                .filter(line -> promised.contains(duties.get(line)) && !promised.contains(line))
                .map(line -> "newly required: " + line))
        .sorted()
        .toList();
  }

  private static void collect(Class<?> type, List<Class<?>> marked) {
    if (type.isAnnotationPresent(Api.class)) {
      marked.add(type);
    }
    Arrays.stream(type.getDeclaredClasses()).forEach(nested -> collect(nested, marked));
  }

  private void include(Class<?> type) {
    types.put(type.getName(), type);
    Arrays.stream(type.getDeclaredClasses())
        .filter(nested -> Modifier.isPublic(nested.getModifiers()))
        .forEach(this::include);
  }

  private void describe(Class<?> type) {
    lines.add(brief(type.toGenericString()));
    if (isOpen(type)) {
      lines.add(openness(type));
    }
    ancestry(type)
        .filter(ApiSurface::isOwn)
        .flatMap(
            each ->
                Stream.concat(
                    Stream.ofNullable(each.getGenericSuperclass()),
                    Arrays.stream(each.getGenericInterfaces())))
        .map(Type::getTypeName)
        .filter(parent -> !parent.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
        .filter(this::mentionsOnlyApi)
        .forEach(parent -> lines.add(brief(type.getName() + " is a " + parent)));
    visible(type).forEach(member -> describe(type, member));
  }

  private void describe(Class<?> type, Member member) {
    String text =
        (member instanceof Field field
                ? field.toGenericString()
                : ((Executable) member).toGenericString())
            .replace(
                " " + member.getDeclaringClass().getName() + "." + member.getName(),
                " " + type.getName() + "." + member.getName());
    if (Modifier.isAbstract(member.getModifiers()) && isOpen(type)) {
      duties.put(brief(text), openness(type));
    }
    if (mentionsOnlyApi(text)) {
      members.add(member);
      if (!member.isSynthetic() && !text.matches(OF_OBJECT)) {
        lines.add(brief(text));
      }
      honour(type, member, text);
    }
  }

  /**
   * A bridge honours a narrowed return type, and a method with a body may be inherited or not. What
   * nobody can override may widen a parameter from {@code Set<A>} to {@code Set<? extends B>}.
   */
  private void honour(Class<?> type, Member member, String text) {
    honoured.add(brief(text));
    int modifiers = member.getModifiers();
    if (member instanceof Method
        && !Modifier.isAbstract(modifiers)
        && !(Modifier.isFinal(modifiers) && isOpen(type))) {
      String plain = brief(text).replaceFirst("^(default|final) ", "");
      Stream.of("", "default ", "final ", "abstract ").forEach(word -> honoured.add(word + plain));
    }
    if (text.contains("? extends ")
        && (member instanceof Constructor<?> || Modifier.isStatic(modifiers))) {
      for (Class<?> exact : types.values()) {
        ancestry(exact)
            .map(bound -> "\\? extends " + Pattern.quote(bound.getName()) + "(?=[,>][^(]*$)")
            .map(wildcard -> text.replaceAll(wildcard, Matcher.quoteReplacement(exact.getName())))
            .forEach(narrower -> honoured.add(brief(narrower)));
      }
    }
  }

  private static Stream<Member> visible(Class<?> type) {
    Stream<Member> forSubclasses =
        ancestry(type)
            .flatMap(ApiSurface::declared)
            .filter(member -> isOpen(type) && Modifier.isProtected(member.getModifiers()))
            .filter(
                member ->
                    !(member instanceof Constructor<?>) || member.getDeclaringClass() == type);
    return Stream.concat(
            Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
                .flatMap(Arrays::stream),
            forSubclasses)
        .filter(member -> isOwn(member.getDeclaringClass()));
  }

  private static String openness(Class<?> type) {
    return brief(type.getName() + " is open to subtypes");
  }

  private static boolean isOpen(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(c -> (c.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0));
  }

  /** A name in a signature may be followed by that of a member, or by the dots of varargs. */
  private boolean mentionsOnlyApi(String text) {
    return OWN_TYPE
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .allMatch(
            name ->
                types.containsKey(name)
                    || types.containsKey(name.replaceFirst("\\.(\\w+|\\.\\.)$", "")));
  }

  private static String brief(String line) {
    return line.replaceAll(
        "public |synchronized |sealed |java\\.(lang|util)\\.|org\\.layercut\\.", "");
  }
}
