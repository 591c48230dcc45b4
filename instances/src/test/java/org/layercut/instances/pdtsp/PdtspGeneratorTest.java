package org.layercut.instances.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.testing.TestFiles;

class PdtspGeneratorTest {
  private static PdtspInstance generate(long seed, Map<String, String> settings) {
    return (PdtspInstance) Instances.generate(Problem.MPDTSP, settings, seed);
  }

  @Test
  void classThreeGivesEachCustomerOneCommodity() {
    PdtspInstance instance = generate(1, Map.of("commodities", "6", "capacity", "7"));
    assertThat(instance.commodities().stream().flatMap(k -> Stream.of(k.source(), k.destination())))
        .containsExactlyElementsOf(IntStream.rangeClosed(1, 12).boxed().toList());
    assertThat(instance.commodities()).allMatch(k -> k.quantity() >= 1 && k.quantity() <= 5);
    assertThat(instance.capacity()).hasValue(7);
  }

  @Test
  void classTwoMayHaveMoreCommoditiesThanNodes() {
    assertThat(generate(1, Map.of("class", "2", "nodes", "8", "commodities", "15")).commodities())
        .hasSize(15);
  }

  @Test
  void classOneLoadsTheDirectPrecedencesOfAnSop() {
    PdtspInstance instance =
        generate(1, Map.of("base", TestFiles.sample("workshop.sop").toString(), "max-demand", "1"));
    assertThat(instance.commodities()).hasSize(6).contains(new Commodity(1, 4, 1));
  }

  @Test
  void theSeedDecides() {
    for (Problem problem : Problem.values()) {
      assertThat(Instances.generate(problem, Map.of(), 1).fingerprint())
          .isEqualTo(Instances.generate(problem, Map.of(), 1).fingerprint())
          .isNotEqualTo(Instances.generate(problem, Map.of(), 2).fingerprint());
    }
  }

  @Test
  void impossibleSizesAreRefused() {
    assertThatThrownBy(() -> generate(1, Map.of("class", "2", "nodes", "4", "commodities", "6")))
        .hasMessageContaining("at most 5");
    assertThatThrownBy(() -> generate(1, Map.of("nodes", "9", "commodities", "6")))
        .hasMessageContaining("two nodes per commodity");
  }
}
