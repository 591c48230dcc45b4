package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.layercut.instances.Problem;
import org.layercut.instances.testing.Tools;
import org.layercut.solver.Catalogue;
import org.layercut.solver.Method;

/** Each command on a generated instance of each problem. */
class EveryProblemTest {
  @TempDir Path folder;

  private static String output(Object... words) {
    Invocation call = Invocation.of(words);
    assertThat(call.status()).as(call.err()).isZero();
    return call.out();
  }

  @ParameterizedTest
  @EnumSource(Problem.class)
  void generateSolveCheckBoundExportAndPlot(Problem problem) throws IOException {
    Path file = folder.resolve("a.json");
    Path result = folder.resolve("result.json");
    Path picture = folder.resolve("a.svg");
    output(
        "generate",
        problem.id(),
        "--set",
        problem == Problem.MPDTSP ? "nodes=8" : "nodes=7",
        "--output",
        file);
    assertThat(output("solve", file)).contains("optimal");
    output("solve", file, "--format", "json", "--output", result);
    assertThat(output("check", file, result)).contains("feasible").doesNotContain("infeasible");
    String method =
        Catalogue.load().methods(problem).stream()
            .map(Method::info)
            .filter(info -> info.kind() == Method.Kind.FORMULATION)
            .findFirst()
            .orElseThrow()
            .name();
    assertThat(output("gaps", file, "--methods", method, "--format", "json"))
        .contains("\"converged\":true");
    output("export", file, "--method", method, "--output", folder.resolve("a.lp"));
    assertThat(Files.readString(folder.resolve("a.lp"))).containsIgnoringCase("minimize");
    for (List<Object> what :
        List.<List<Object>>of(List.of(), List.of(result), List.of("--method", method))) {
      output(Stream.concat(Stream.of("plot", file, "--output", picture), what.stream()).toArray());
      assertThat(Files.readString(picture)).contains("<svg", "<text");
      Files.delete(picture);
    }
  }

  @Test
  void theVersionNamesTheSolvers() {
    assertThat(output("--version")).startsWith("layercut ").contains("9.15", "scip", "clp");
  }

  @ParameterizedTest
  @CsvSource({
    "so, solve",
    "solve --meth, --method",
    "gaps --methods mcf;wt, mcf;wtmcf",
    "generate ci, cirp"
  })
  void bashCompletes(String typed, String expected) throws Exception {
    String script =
        output("completion")
            + "COMP_WORDS=(layercut "
            + typed.replace(';', ',')
            + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _layercut; echo ${COMPREPLY[@]}";
    assertThat(Tools.output(folder, "bash", "-c", script).strip())
        .isEqualTo(expected.replace(';', ','));
  }
}
