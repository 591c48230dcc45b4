package org.layercut.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.testing.TestFiles;
import org.layercut.solver.Cancellation;
import org.layercut.solver.Catalogue;
import org.layercut.solver.Layercut;
import org.layercut.solver.Method;

class LabelsTest {
  @TempDir Path folder;

  static List<JsonNode> json(String line) throws IOException {
    Invocation run = Invocation.line(line + " --format json --quiet");
    assertThat(run.status()).as(run.err()).isZero();
    return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(run.out()).readAll();
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv", "markdown", "latex", "html"})
  void everyFormatOfEveryCommandShowsTheLabel(String format) {
    for (String line :
        List.of(
            "gaps ferry.json --methods cutr --cuts +capacity",
            "bound ferry.json --method cutr:+capacity",
            "solve ferry.json --method CUTR --cuts +capacity")) {
      assertThat(Invocation.line(line + " --format " + format).out()).contains("cutr:+capacity");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ferry.json --methods cutr,mdd-tour --cuts +pi --set width=8 | cutr:+pi mdd-tour:width=8
      ferry.json --methods mdd-tour:width=4,mdd-tour --set width=8 | mdd-tour:width=4 mdd-tour:width=8
      ferry.json --methods cutr,cutr:-pi --cuts +pi               | cutr:+pi cutr:-pi
      ferry.json --methods LCUTR+:+pi,lcutr-plus --cuts +pi       | lcutr-plus:+pi
      ferry.json --methods cutr,mdd-tour --cuts +sigma            | cutr:+sigma mdd-tour
      ferry.json --methods cutr,mdd-tour --set sigma=false        | cutr mdd-tour:sigma=false
      ferry.json --methods cutr,cutr:backend=CLP,mdd-tour --backend glop | cutr:backend=glop cutr mdd-tour
      ferry.json --methods cutr --set capacity=99                 | cutr
      stack.pdtspl --methods tsppdl3 --cuts +pi                   | tsppdl3:+pi
      """)
  void aLabelHasWhatItsMethodReads(String line, String labels) throws IOException {
    assertThat(json("gaps " + line).stream().map(row -> row.path("label").asText()))
        .containsExactly(labels.split(" "));
  }

  @Test
  void aVariantRunsAsItsLabelSaysAndKeepsThePlainMethod() throws IOException {
    List<JsonNode> rows = json("gaps courier-1.tsp --methods cutr,cutr:+capacity");
    JsonNode alone = json("bound courier-1.tsp --method cutr --cuts +capacity").get(0);

    assertThat(rows.get(1).path("lowerBound").asDouble())
        .isGreaterThan(rows.get(0).path("lowerBound").asDouble() + 1)
        .isEqualTo(alone.path("lowerBound").asDouble());
    assertThat(rows.get(1).path("method").asText()).isEqualTo("cutr");
    assertThat(rows.get(1).path("settings")).isEqualTo(alone.path("settings"));
    assertThat(alone.at("/settings/cuts/capacity").asBoolean()).isTrue();
    assertThat(Invocation.line("bound ferry.json --method cutr:+pi --format csv").out())
        .contains(
            "converged,variant,label,rows",
            "ferry,mpdtsp,cutr,",
            ",true,route=tour costs=EUC_2D,cutr:+pi,");
  }

  @Test
  void whatAMethodReadsUndeclaredIsInItsLabelToo() {
    Invocation run =
        Invocation.line("solve ferry.json --method cutr:diagram=tour --set width=2 --quiet");
    assertThat(run.out()).contains("cutr:diagram=tour:width=2");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void allTakesEveryBoundOfEachFilesProblem() throws IOException {
    List<String> expected =
        Stream.of("fibre.stp", "fatigue.json")
            .flatMap(
                name ->
                    Catalogue.load().methods(Layercut.read(TestFiles.sample(name)).type()).stream())
            .map(Method::info)
            .filter(info -> info.kind().hasBound())
            .map(Method.Info::name)
            .toList();

    assertThat(
            json("gaps fibre.stp fatigue.json --methods all").stream()
                .map(row -> row.path("label").asText()))
        .hasSizeGreaterThan(3)
        .containsExactlyElementsOf(expected);
    assertThat(Invocation.line("gaps fatigue.json --methods all:width=2 --quiet").out())
        .contains(" time-space ", " mdd:width=2 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gaps ferry.json ferry.json --methods cutr,mcf --set width=8 | width=8 was not read by cutr, mcf
      gaps ferry.json --methods cutr:width=8,mdd-tour             | width=8 was not read by cutr
      gaps fibre.stp --methods all:width=8                        | width=8 was not read by dual-ascent, mip
      bound ferry.json --method mdd-tour --cuts +sigma            | +sigma was not read by mdd-tour
      bound ferry.json --method mdd-tour --backend glop           | backend=glop was not read by mdd-tour
      solve ferry.json --cuts -hamburger                          | -hamburger was not read by auto
      """)
  void whatNoMethodReadsGetsOneWarning(String line, String warning) {
    Invocation run = Invocation.line(line + " --quiet");

    assertThat(run.status()).isZero();
    assertThat(run.err()).isEqualTo("layercut: warning: " + warning + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cutr:capacity             | after a colon comes
      cutr:+pi,+sigma           | names no method
      cutr:+capacty             | the nearest is 'capacity'
      cutr:capacity=3           | belongs in --set
      mdd-tour:width=0          | width must be
      mdd-tour:width=1:width=2  | given twice
      cutr:backend=glob         | the nearest is 'glop'
      all:widht=3               | the nearest is 'width'
      """)
  void aBadItemIsRefusedBeforeAnyFileIsRead(String methods, String message) {
    Invocation run = Invocation.line("gaps absent.tsp --methods " + methods);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(message);
  }

  @Test
  void ctrlCNamesTheCellsAndFilesThatWereNotRun() {
    assertThat(interruptedAt("\"label\":\"cutr\"", "json"))
        .contains("not run: cutr:+pi, mcf on ferry", "not run: later.tsp")
        .doesNotContain("\"label\":\"mcf\"");
    assertThat(interruptedAt("ferry auto", "text"))
        .containsPattern("not run +not run +not run")
        .contains("not run: cutr, cutr:+pi, mcf on ferry", "Not run: later.tsp.");
  }

  @Test
  void reportKeepsLabelsApartAndTheReferenceAsItWas() throws IOException {
    String gaps = "gaps courier-1.tsp --methods cutr";
    Path file = stored(json(gaps), json(gaps + " --cuts +capacity"));

    Invocation report = Invocation.of("report", file, "--format", "markdown");

    assertThat(report.err()).isEmpty();
    assertThat(report.out())
        .contains(
            "| proved | cutr | s | cutr:+capacity | s |",
            "| courier-1 | 734 | solved | yes | 6.68 |",
            "**5.72**",
            "Origin solved: layercut auto.",
            "| with capacity |");
  }

  @Test
  void reportKeepsAnInstanceApartFromItsVariant() throws IOException {
    String bound = "bound ferry.json --method cutr";
    Path file = stored(json(bound), json(bound + " --set capacity=99"));

    assertThat(Invocation.of("report", file).err())
        .hasLineCount(1)
        .contains("2 different instances are called ferry");
  }

  @Test
  void reportCompletesTheBareNamesOfASweep() throws IOException {
    String line =
        """
        {"version":1,"instance":"a","method":"cutr","status":"bound","seconds":1,"run":"%s",\
        "label":"%s","settings":{"command":"bound","method":"cutr","backend":"clp",\
        "cuts":{"capacity":true%s},"set":{"width":"8","requests":"3"}}}""";
    Path file =
        Files.write(
            folder.resolve("sweep.jsonl"),
            List.of(
                line.formatted("1", "cutr", ""),
                line.formatted("2", "cutr +pi", ",\"pi\":true"),
                line.formatted("3", "mine", "")));

    assertThat(Invocation.of("report", file, "--format", "csv").out())
        .contains("a,cutr:+capacity,bound", "a,cutr:+capacity +pi,bound", "a,mine,bound");
  }

  private Path stored(List<JsonNode> first, List<JsonNode> second) throws IOException {
    return Files.write(
        folder.resolve("r.jsonl"),
        Stream.concat(first.stream(), second.stream()).map(JsonNode::toString).toList());
  }

  /** Both streams of a run that is cancelled as soon as it has printed a text. */
  private static String interruptedAt(String text, String format) {
    Cancellation cancellation = new Cancellation();
    ByteArrayOutputStream printed =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            if (this.toString(StandardCharsets.UTF_8).contains(text)) {
              cancellation.cancel();
            }
          }
        };
    PrintStream both = new PrintStream(printed, true, StandardCharsets.UTF_8);
    String file = TestFiles.sample("ferry.json").toString();
    Cli.run(
        List.of("gaps", file, "later.tsp", "--methods", "cutr,cutr:+pi,mcf", "--format", format),
        new Console(both, both, false, cancellation));
    return printed.toString(StandardCharsets.UTF_8);
  }
}
