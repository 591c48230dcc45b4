package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layercut.instances.Instance;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.testing.TestFiles;
import org.layercut.instances.testing.Tools;
import org.layercut.model.Program;
import org.layercut.model.export.ModelFile;
import org.layercut.separation.Row;

/** Other solvers read our files. They are skipped, visibly, where they are not installed. */
class ExportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "cutr, lp",
    "cutr, mps",
    "mcf, mps",
    "lcutr-plus, lp",
    "cutr-star, mps",
    "position, lp"
  })
  void cbcAndGlpsolFindTheSameLpValue(String method, String extension) throws Exception {
    Path file = folder.resolve("model." + extension);
    double bound =
        Layercut.export(
                Layercut.read(TestFiles.sample("courier-2.tsp")), Options.method(method), file)
            .lowerBound()
            .orElseThrow();

    assertThat(lpValues(file))
        .allSatisfy(value -> assertThat(value).isCloseTo(bound, withinPercentage(1e-4)));
  }

  @ParameterizedTest
  @CsvSource({"lp, 1, 2", "lp, -1, -5", "mps, 1, 2", "mps, -1, -5"})
  void aRangedRowKeepsBothSides(String extension, double cost, double optimum) throws Exception {
    Path file = folder.resolve("range." + extension);
    Row range = new Row("range", new int[] {0}, null, 2, 5);
    ModelFile.write(
        new Program(
            new double[] {cost},
            new double[1],
            new double[] {9},
            new boolean[] {true},
            new String[] {"x"},
            List.of(range)),
        List.of(),
        file);
    assertThat(lpValues(file)).containsOnly(optimum);
  }

  /** The LP value of a file, according to cbc and to glpsol. */
  static List<Double> lpValues(Path file) throws Exception {
    String name = file.toString();
    return List.of(
        lastNumber(
            file.getParent(), "Optimal objective (\\S+)", "cbc", name, "-initialSolve", "-quit"),
        lastNumber(
            file.getParent(),
            "obj =\\s+(\\S+)",
            "glpsol",
            "--nomip",
            name.endsWith(".lp") ? "--lp" : "--freemps",
            name));
  }

  @Test
  void keepsAllDigitsAndSaysWhenTheFileIsOnlyARelaxation() throws IOException {
    Instance instance =
        PdtspInstance.builder(
                new double[][] {
                  {0, 1234567, 1, 1}, {1, 0, 0.1 + 0.2, 1}, {1, 1, 0, 1}, {1, 1, 1, 0}
                })
            .build();
    Layercut.export(instance, Options.method("cutr"), folder.resolve("a.lp"));
    Layercut.export(instance, Options.method("position"), folder.resolve("b.lp"));

    assertThat(Files.readString(folder.resolve("a.lp")))
        .contains("1234567 x_1_2", "0.30000000000000004 x_2_3", "only a relaxation");
    assertThat(Files.readString(folder.resolve("b.lp"))).doesNotContain("only a relaxation");
  }

  private static double lastNumber(Path folder, String pattern, String... command)
      throws Exception {
    String output = Tools.output(folder, command);
    return Double.parseDouble(
        Pattern.compile(pattern)
            .matcher(output)
            .results()
            .reduce((a, b) -> b)
            .orElseThrow(() -> new AssertionError(output))
            .group(1));
  }
}
