package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.layercut.instances.testing.Listed;

/**
 * {@code auto} proves the listed optima of the problems beyond the m-PDTSP. {@code
 * -Dlayercut.allRows} takes the drone files of 12 to 17 nodes too.
 */
class ListedOptimaTest {
  @Test
  void drones() {
    proves(
        Listed.drones().stream()
            .filter(
                row ->
                    !row.name().matches(".*-n1[2-7]")
                        || System.getProperty("layercut.allRows") != null)
            .toList(),
        200,
        1e-8);
  }

  @Test
  void cab() {
    proves(Listed.cab(), 80, 2e-7);
  }

  @Test
  void apUpTo50Sites() {
    proves(Listed.ap().stream().filter(row -> !row.name().startsWith("zetina")).toList(), 8, 1e-7);
  }

  @Test
  void facilities() {
    proves(Listed.facilities(), 12, 1e-8);
  }

  @Test
  void prizeCollectingTrees() {
    proves(Listed.trees(), 20, 1e-8);
  }

  private static void proves(List<Listed> rows, int fewest, double share) {
    assertThat(rows).hasSizeGreaterThanOrEqualTo(fewest);
    for (Listed row : rows) {
      Result result = Layercut.solve(row.read(), Options.defaults());
      assertThat(result.status()).as(row.name()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective().orElseThrow())
          .as(row.name())
          .isCloseTo(row.value(), within(share * row.value()));
    }
  }
}
