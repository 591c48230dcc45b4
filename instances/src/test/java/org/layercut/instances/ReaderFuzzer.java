package org.layercut.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.layercut.instances.testing.Case;
import org.layercut.instances.testing.Sample;

/**
 * Feeds bytes to the readers, which may only answer with an instance or a line that names the
 * cause. It is also a target for Jazzer.
 */
public final class ReaderFuzzer {
  private static final List<Sample> SAMPLES = Sample.all();
  private static final Map<Problem, Instance> SOLVED = new EnumMap<>(Problem.class);
  private static final Map<String, String> SECOND_FILES =
      Map.of(
          "sites.csv",
          "flows",
          "flows.csv",
          "sites",
          "shops.csv",
          "demands",
          "parcels.ap",
          "hub-cost-file",
          "towns.csv",
          "windows",
          "roads.csv",
          "orders",
          "courier-1.tsp",
          "pairing");

  private ReaderFuzzer() {}

  /** The file is read as it comes, and in one more way that its content picks. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("fuzz", ".txt"), bytes);
    try {
      Random random = new Random(Arrays.hashCode(bytes));
      Sample sample = SAMPLES.get(random.nextInt(SAMPLES.size()));
      Problem problem = Problem.values()[random.nextInt(Problem.values().length)];
      accepts(file, ReadOptions.defaults());
      switch (random.nextInt(6)) {
        case 0 -> accepts(file, sample.options().withFormat(sample.format()));
        case 1 -> accepts(file, ReadOptions.defaults().withProblem(problem));
        case 2 ->
            accepts(file, ReadOptions.defaults().with("discount", "0.5").with("hub-cost", "1"));
        case 3 ->
            accepts(
                sample.file(),
                sample
                    .options()
                    .with(SECOND_FILES.getOrDefault(sample.name(), "pairing"), file.toString()));
        default -> {
          Instance instance = SOLVED.computeIfAbsent(problem, key -> Case.draw(key, 2));
          survives(() -> SolutionFile.read(file, instance).check(instance));
        }
      }
    } finally {
      Files.delete(file);
    }
  }

  static boolean accepts(Path file, ReadOptions options) {
    return survives(() -> Instances.read(file, options).fingerprint());
  }

  private static boolean survives(Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (InputException e) {
      if (e.getMessage().lines().count() != 1 || e.getCause() instanceof OutOfMemoryError) {
        throw new AssertionError(e);
      }
      return false;
    }
  }
}
