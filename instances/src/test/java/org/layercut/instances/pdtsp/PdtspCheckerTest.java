package org.layercut.instances.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.layercut.instances.Instances;
import org.layercut.instances.Route;
import org.layercut.instances.Verdict;
import org.layercut.instances.testing.TestFiles;

class PdtspCheckerTest {
  private static final PdtspInstance FERRY =
      (PdtspInstance) Instances.read(TestFiles.sample("ferry.json"));

  @Test
  void aFeasibleRouteGetsItsCost() {
    assertThat(FERRY.check(Route.of(1, 4, 5, 6, 3, 2, 7, 8, 1)))
        .isEqualTo(Verdict.accept(71 + 49 + 51 + 127 + 52 + 81 + 65 + 60));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "4 5 6 3 2 7 8 1; must start at node 1",
        "1 4 5 6 3 2 7 8; must end at node 1",
        "1 4 5 6 3 2 7 1; node 8 is not visited",
        "1 4 5 6 3 2 7 8 8 1; node 8 is visited twice",
        "1 4 5 6 3 2 7 9 1; node 9 does not exist",
        "1 5 6 4 3 2 7 8 1; node 4 must precede node 6",
        "1 4 5 6 2 3 7 8 1; delivery at node 2 precedes its pickup at node 3",
        "1 4 6 3 5 2 7 8 1; load after node 3 is 7, above the capacity 6"
      })
  void eachBrokenRuleIsNamed(String nodes, String violation) {
    Route route = new Route(Arrays.stream(nodes.split(" ")).map(Integer::valueOf).toList());
    assertThat(FERRY.check(route).violation().orElseThrow()).contains(violation);
  }
}
