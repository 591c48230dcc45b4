package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layercut.instances.testing.TestFiles;

/**
 * The examples and their tests refer to nothing internal. A class file's constant pool names all
 * that it uses, imported or not.
 */
class ExamplesApiTest {
  private static final Pattern TYPE =
      Pattern.compile("(?:= Class +#\\d+ +// |L)(org/layercut/[\\w/$]+)");
  private static final Pattern MEMBER =
      Pattern.compile("= \\w+ref .*// (org/layercut/[\\w/$]+)\\.\"?([^\":]+)\"?:(\\S+)");

  @TempDir Path folder;

  @Test
  void theExamplesUseOnlyTheApi() throws IOException {
    assertThat(internalsUsedBy(TestFiles.root().resolve("examples/src"))).isEmpty();
  }

  @Test
  void internalTypesMethodsAndFieldsAreFound() throws IOException {
    Files.writeString(
        folder.resolve("Prying.java"),
        """
        package org.layercut.solver;

        import org.layercut.instances.support.*;

        class Prying {
          java.util.List<Seeds> onlyInASignature;

          Object use(Options options, Result result) {
            java.util.function.Supplier<Object> notPublic = options::cuts;
            Object allowed = result.status().name() + result + options.withSeed(1).hashCode();
            return org.layercut.model.Units.NONE;
          }
        }
        """);

    assertThat(internalsUsedBy(folder))
        .containsExactly(
            "org.layercut.instances.support.Seeds",
            "org.layercut.model.Units",
            "org.layercut.model.Units.NONE",
            "org.layercut.solver.Options.cuts");
  }

  private Set<String> internalsUsedBy(Path sources) throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    String path = System.getProperty("java.class.path");
    run(
        "javac",
        ApiSurface.filesUnder(sources, ".java"),
        "-g",
        "-proc:none",
        "-encoding",
        "UTF-8",
        "-cp",
        path,
        "-d",
        classes.toString());
    String pools = run("javap", ApiSurface.filesUnder(classes, ".class"), "-v", "-p");
    ApiSurface api = ApiSurface.ofProject();
    Set<String> found = new TreeSet<>();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      TYPE.matcher(pools)
          .results()
          .map(match -> owner(match, loader))
          .filter(type -> isLayercuts(type, loader) && !api.offers(type))
          .forEach(type -> found.add(type.getName()));
      MEMBER
          .matcher(pools)
          .results()
          .map(match -> resolve(owner(match, loader), match.group(2) + ":" + match.group(3)))
          .filter(member -> isLayercuts(member.getDeclaringClass(), loader) && !api.offers(member))
          .forEach(used -> found.add(used.getDeclaringClass().getName() + "." + used.getName()));
    }
    return found;
  }

  private static Class<?> owner(MatchResult match, ClassLoader loader) {
    return ApiSurface.load(match.group(1).replace('/', '.'), loader);
  }

  private static boolean isLayercuts(Class<?> type, ClassLoader examples) {
    return ApiSurface.isOwn(type) && !examples.equals(type.getClassLoader());
  }

  private static Member resolve(Class<?> owner, String signature) {
    return Stream.concat(ApiSurface.ancestry(owner), Stream.of(Object.class))
        .flatMap(ApiSurface::declared)
        .filter(member -> signature(member).equals(signature))
        .findFirst()
        .orElseThrow();
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.getName() + ":" + field.getType().descriptorString();
    }
    return member instanceof Method method
        ? method.getName() + ":" + descriptor(method.getReturnType(), method.getParameterTypes())
        : "<init>:" + descriptor(void.class, ((Constructor<?>) member).getParameterTypes());
  }

  private static String descriptor(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).descriptorString();
  }

  private static String run(String tool, List<Path> files, String... flags) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    String[] words =
        Stream.concat(Stream.of(flags), files.stream().map(Path::toString)).toArray(String[]::new);
    int status = ToolProvider.findFirst(tool).orElseThrow().run(out, out, words);
    assertThat(status).as(text::toString).isZero();
    return text.toString();
  }
}
