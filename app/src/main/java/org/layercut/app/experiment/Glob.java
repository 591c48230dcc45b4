package org.layercut.app.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Names;

/** Finds the files that a pattern such as {@code class3/m{5,10}Q*.tsp} names. */
final class Glob {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private Glob() {}

  /** Sorted by name. A file that is called exactly like the pattern is taken as it is. */
  static List<Path> find(Path folder, String pattern) {
    Matcher wildcard = WILDCARD.matcher(pattern);
    try {
      if (Files.isRegularFile(folder.resolve(pattern))) {
        return List.of(folder.resolve(pattern));
      }
      if (!wildcard.find()) {
        return List.of();
      }
      int fixed = pattern.lastIndexOf('/', wildcard.start()) + 1;
      Path base = folder.resolve(pattern.substring(0, fixed));
      String rest = pattern.substring(fixed);
      PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + rest);
      if (!Files.isDirectory(base)) {
        return List.of();
      }
      try (Stream<Path> files =
          Files.walk(
              base,
              rest.contains("**") ? Integer.MAX_VALUE : rest.split("/", -1).length,
              FileVisitOption.FOLLOW_LINKS)) {
        return files
            .filter(file -> matcher.matches(base.relativize(file)) && Files.isRegularFile(file))
            .sorted()
            .toList();
      }
    } catch (PatternSyntaxException | InvalidPathException e) {
      throw new InputException(Names.quote(pattern) + " is no valid pattern of file names", e);
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          folder + ": cannot be searched for " + Names.quote(pattern) + ": " + e.getMessage(), e);
    }
  }
}
