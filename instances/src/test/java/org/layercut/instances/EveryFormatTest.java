package org.layercut.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.layercut.instances.testing.Case;
import org.layercut.instances.testing.Sample;

/** What holds for all readers and writers. */
class EveryFormatTest {
  @TempDir Path folder;

  static List<Sample> samples() {
    return Sample.all();
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("f.txt"), bytes);
  }

  @Test
  void everyFormatThatIsReadHasASample() {
    assertThat(
            Instances.formats().stream()
                .map(InstanceFormat::name)
                .filter(name -> !name.equals("archetti")))
        .hasSameElementsAs(samples().stream().map(Sample::format).toList());
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSampleSurvivesBeingSavedAgain(Sample sample) throws IOException {
    String text = Files.readString(sample.file()).replaceFirst("(?i)(comment\"?: \"?)", "$1é ");
    List<byte[]> variants = new ArrayList<>();
    for (String charset :
        List.of("UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252")) {
      variants.add(text.getBytes(charset));
    }
    Stream<String> tables =
        !sample.name().endsWith(".csv")
            ? Stream.of(text.replace(": ", " :\t"), text.replace("\n", " \n\n\t"))
            : Stream.of(
                text.replace(',', ';').replace('.', ','),
                text.replace(',', '\t'),
                "Plan for May,,\n\n" + text,
                text.toUpperCase(Locale.ROOT),
                text.replace(",", " , "),
                text.replaceAll("[^,\n]+", "\"$0\""));
    Stream.concat(
            tables,
            Stream.of(
                "\uFEFF" + text,
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                text.strip(),
                text.replace("EOF\n", ""),
                text.replace(" ", "\u00A0"),
                sample.name().equals("fatigue.json") ? text : text.toLowerCase(Locale.ROOT)))
        .forEach(variant -> variants.add(variant.getBytes(StandardCharsets.UTF_8)));
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    variants.add(zipped.toByteArray());
    String expected =
        Instances.read(sample.file(), sample.options().withFormat(sample.format())).fingerprint();
    for (byte[] variant : variants) {
      assertThat(Instances.read(write(variant), sample.options()).fingerprint())
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aTitleIsSkippedOrNamed(Sample sample) throws IOException {
    Path file =
        write(
            ("Plan for May\n" + Files.readString(sample.file())).getBytes(StandardCharsets.UTF_8));
    try {
      assertThat(Instances.read(file, sample.options()).fingerprint())
          .isEqualTo(sample.read().fingerprint());
    } catch (InputException e) {
      assertThat(e).hasMessageContaining("f.txt:1: ").hasMessageFindingMatch("(?i)'Plan");
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void damageNeverCausesACrash(Sample sample) throws IOException {
    Instances.write(sample.read(), folder.resolve("a.json"));
    for (Path file : List.of(sample.file(), folder.resolve("a.json"))) {
      byte[] whole = Files.readAllBytes(file);
      Random random = new Random(1);
      int refused = 0;
      for (int trial = 0; trial < 200; trial++) {
        byte[] bytes =
            Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
        bytes[random.nextInt(bytes.length)] = (byte) "0-9 \n.:e[x\0,\"".charAt(random.nextInt(13));
        refused +=
            ReaderFuzzer.accepts(
                    write(bytes),
                    file.equals(sample.file()) ? sample.options() : ReadOptions.defaults())
                ? 0
                : 1;
      }
      assertThat(refused).isGreaterThan(50);
    }
  }

  @ParameterizedTest
  @EnumSource(Problem.class)
  void whatIsWrittenReadsBack(Problem problem) {
    for (int seed = 0; seed < 40; seed++) {
      Instance awkward = Case.draw(problem, seed);
      Instances.write(awkward, folder.resolve("a.json"));
      assertThat(Instances.read(folder.resolve("a.json")).fingerprint())
          .isEqualTo(awkward.fingerprint());
      Instance generated = Instances.generate(problem, Map.of(), seed % 4);
      Instances.write(generated, folder.resolve("a.txt"));
      assertThat(Instances.read(folder.resolve("a.txt")).fingerprint())
          .isEqualTo(generated.fingerprint());
    }
  }
}
