package org.layercut.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.picture.Colour;
import org.layercut.instances.picture.Mark;
import org.layercut.instances.picture.Picture;
import org.layercut.instances.support.Plain;
import org.layercut.instances.support.Settings;
import org.layercut.instances.testing.Sample;
import org.layercut.instances.testing.TestFiles;

class ProblemProviderTest {
  private static final ProblemType GREEDY = ProblemType.of("any-thing", "", "");

  @TempDir Path folder;

  record Words(String name, List<String> words) implements CustomInstance {
    @Override
    public ProblemType type() {
      return GREEDY;
    }

    @Override
    public boolean hasIntegerCosts() {
      return true;
    }

    @Override
    public Verdict check(Solution solution) {
      return Verdict.accept(0);
    }
  }

  /** Claims every file and every setting. */
  public static class Greedy implements ProblemProvider, InstanceFormat {
    @Override
    public List<ProblemType> problems() {
      return List.of(GREEDY);
    }

    @Override
    public Instance read(JsonInstance document) {
      return new Words(document.name(), List.of("json"));
    }

    @Override
    public List<InstanceFormat> formats() {
      return List.of(this);
    }

    @Override
    public boolean isImpliedBy(Settings settings) {
      return !settings.values().isEmpty();
    }

    @Override
    public String name() {
      return "words";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public boolean recognises(TextFile text) {
      return true;
    }

    @Override
    public Instance read(TextFile text, ReadOptions options) {
      if (text.text().contains("bad")) {
        return new Words("", List.of("" + Integer.parseInt("bad")));
      }
      return new Words(text.stem(), List.of(text.text().strip().split("\\s+")));
    }
  }

  /** Another problem that claims every file. */
  public static final class Rival extends Greedy implements ProblemProvider {
    @Override
    public List<ProblemType> problems() {
      return List.of(ProblemType.of("rival", "", ""));
    }

    @Override
    public String name() {
      return "rival-words";
    }
  }

  /** Takes an id of ours. */
  public static final class Impostor extends Greedy implements ProblemProvider {
    @Override
    public List<ProblemType> problems() {
      return List.of(ProblemType.of("tsp", "", ""));
    }
  }

  /** Has an id that no command line could carry. */
  public static final class Misnamed extends Greedy implements ProblemProvider {
    @Override
    public List<ProblemType> problems() {
      return List.of(ProblemType.of("My problem", "", ""));
    }
  }

  private OtherJar jar(Class<?>... providers) throws IOException {
    return new OtherJar(Files.createTempDirectory(folder, "jar"), providers);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.txt"), text);
  }

  @Test
  void oursComeFirstAndTheOthersByIdInAnyOrderOfTheClassPath() throws IOException {
    assertThat(Instances.problems()).containsExactly(Problem.values());
    try (OtherJar jar = jar(SpanningTrees.class, Greedy.class)) {
      assertThat(Instances.problems())
          .startsWith(Problem.values())
          .endsWith(GREEDY, SpanningTrees.TYPE);
      assertThat(Instances.problem("Trees")).isEqualTo(SpanningTrees.TYPE);
    }
  }

  @Test
  void aContextLoaderThatCannotSeeLayercutLosesNoProblem() {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
    try {
      assertThat(Instances.problems()).containsExactly(Problem.values());
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void aGreedyFormatStealsNoFileOfOurs() throws IOException {
    List<Sample> samples = new ArrayList<>(Sample.all());
    samples.add(new Sample("workshop.sop", "tsplib", Map.of("capacity", "3")));
    List<String> alone = samples.stream().map(sample -> sample.read().fingerprint()).toList();
    try (OtherJar jar = jar(Greedy.class)) {
      assertThat(samples.stream().map(sample -> sample.read().fingerprint())).isEqualTo(alone);
    }
  }

  @Test
  void anotherFormatGetsWhatOursCannotReadAndWhatItIsAskedFor() throws IOException {
    try (OtherJar jar = jar(Greedy.class)) {
      for (String text : List.of("7 1 2", "NAME: a\nTYPE: WORDS", "hello", "{\"a\": 1}")) {
        assertThat(Instances.read(file(text)).type()).as(text).isEqualTo(GREEDY);
      }
      Path ours = TestFiles.sample("workshop.sop");
      assertThat(Instances.read(ours, ReadOptions.defaults().withProblem(GREEDY)).type())
          .isEqualTo(GREEDY);
      assertThat(Instances.read(ours, ReadOptions.defaults().withFormat("words")).type())
          .isEqualTo(GREEDY);
      assertThat(Instances.read(file("{\"version\": 1, \"problem\": \"any-thing\"}")))
          .isEqualTo(new Words("a", List.of("json")));
    }
  }

  @Test
  void aFileThatNobodyCanReadGetsEachCauseOnOneLine() throws IOException {
    try (OtherJar jar = jar(Greedy.class)) {
      assertThatThrownBy(() -> Instances.read(file("TYPE: bad")))
          .isInstanceOf(InputException.class)
          .hasMessageMatching(".*a.txt:1: TYPE 'BAD' is not supported.*; read as words: .*\"bad\"");
      assertThatThrownBy(() -> Instances.read(file("bad")))
          .isInstanceOf(InputException.class)
          .hasMessage(file("bad") + ": For input string: \"bad\"");
    }
  }

  @Test
  void twoJarsThatClaimAFileOrAnIdAreNamed() throws IOException {
    try (OtherJar jar = jar(Rival.class, Greedy.class)) {
      assertThatThrownBy(() -> Instances.read(file("hello")))
          .hasMessageEndingWith(
              "may be a file of words or rival-words; give --problem or --input-format");
    }
    try (OtherJar jar = jar(Impostor.class)) {
      assertThatThrownBy(Instances::problems)
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("problem tsp is provided by both", "PdtspFamily", "Impostor");
    }
    try (OtherJar jar = jar(Misnamed.class)) {
      assertThatThrownBy(Instances::problems)
          .hasMessageContaining("'My problem' must be lower-case");
    }
  }

  @Test
  void aRecordIsWrittenReadAndFingerprintedByDefault() throws IOException {
    Path file = folder.resolve("other-name.json");
    try (OtherJar jar = jar(SpanningTrees.class)) {
      Instance drawn = Instances.generate(SpanningTrees.TYPE, Map.of("nodes", "4"), 1);
      Instances.write(drawn, file);

      assertThat(Instances.read(file).fingerprint())
          .isEqualTo(drawn.fingerprint())
          .isNotEqualTo(
              Instances.generate(SpanningTrees.TYPE, Map.of("nodes", "4"), 2).fingerprint());
      assertThatThrownBy(
              () -> Instances.read(file, ReadOptions.defaults().withProblem(Problem.TSP)))
          .hasMessageEndingWith("this json file describes another problem than tsp");
      assertThatThrownBy(
              () ->
                  Instances.read(
                      file(
                          "{\"version\": 1, \"problem\": \"trees\", \"points\": [], \"capacity\": 1}")))
          .hasMessageEndingWith("a.txt: needs a root");
    }
    assertThatThrownBy(() -> Instances.read(file))
        .hasMessageContainingAll(":3: unknown problem 'trees'", "needs the jar on the class path");
  }

  /** Stored results carry fingerprints. */
  @Test
  void theDefaultFingerprintNeverChangesAndSeesTheShapeOfTheData() {
    assertThat(new SpanningTrees.Trees("a", new double[][] {{0, 1.5}, {-2, 3}}, 2).fingerprint())
        .isEqualTo("95e9c5bfded2734adc547cc4");
    assertThat(new Words("a", List.of("ab", "c")).fingerprint())
        .isNotEqualTo(new Words("a", List.of("a", "bc")).fingerprint());
  }

  @Test
  void usualJavaDataHasOneFormInJson() {
    assertThat(
            Json.write(
                Plain.object(
                    Map.of(
                        "set",
                        Set.of("b", "a"),
                        "ints",
                        new int[][] {{1}, {2, 3}},
                        "arc",
                        new ArcSet.Arc(1, 2),
                        "none",
                        OptionalInt.empty(),
                        "some",
                        OptionalInt.of(3),
                        "enum",
                        Problem.TSP))))
        .isEqualTo(
            "{\"arc\":{\"from\":1,\"to\":2},\"enum\":\"tsp\",\"ints\":[[1],[2,3]],\"none\":null,\"set\":[\"a\",\"b\"],\"some\":3}");
    assertThatThrownBy(() -> Plain.of(new Object()))
        .hasMessage("a java.lang.Object has no form in JSON");
  }

  @Test
  void genericSolutionsAreReadBackAndDrawn() throws IOException {
    Instance trees = new SpanningTrees.Trees("a", new double[][] {{0, 0}, {3, 4}, {3, 5}}, 2);
    ArcSet path = ArcSet.ofParents(new int[] {-1, 0, 1});
    try (OtherJar jar = jar(SpanningTrees.class)) {
      for (Solution solution : List.of(path, Selection.of(3, 1), Route.of(1, 2, 3))) {
        assertThat(SolutionFile.read(file(Json.write(solution.fields())), trees).solution())
            .isEqualTo(solution);
      }
      Picture picture = Instances.picture(trees);
      for (Solution solution : List.of(path, Route.of(1, 2, 3))) {
        assertThat(picture.solution(solution).get(0).scene().lines())
            .extracting(line -> line.from() + ">" + line.to())
            .containsExactly("0>1", "1>2");
      }
      assertThat(picture.solution(Selection.of(2)).get(0).scene().marks())
          .extracting(Mark::colour)
          .containsExactly(Colour.GREY, Colour.ORANGE, Colour.GREY);
      assertThatThrownBy(() -> picture.fractional(List.of(new Link(0, 1, 0.5))))
          .hasMessage("the picture has no node with the id 0");
    }
    assertThat(trees.check(path).cost()).isEqualTo(6);
  }

  @Test
  void onlyAForestHasParents() {
    assertThat(ArcSet.ofParents(new int[] {2, -1, 1}).parents(3).orElseThrow())
        .containsExactly(2, -1, 1);
    assertThat(ArcSet.ofParents(new int[] {1, 2, 0}).parents(3)).isEmpty();
    assertThat(ArcSet.ofParents(new int[] {-1, 3, 0}).parents(3)).isEmpty();
    assertThat(new ArcSet(List.of(new ArcSet.Arc(1, 3), new ArcSet.Arc(2, 3))).parents(3))
        .isEmpty();
  }
}
