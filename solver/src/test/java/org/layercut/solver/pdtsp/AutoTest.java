package org.layercut.solver.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.Instance;
import org.layercut.instances.testing.PublishedValues;
import org.layercut.instances.testing.RandomInstances;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Result;
import org.layercut.solver.Status;

class AutoTest {
  /**
   * Brute force ends where auto's first pass does, so here branch-and-cut brackets the later steps'
   * answer, mostly exactly.
   */
  @Test
  void agreesWithBranchAndCutWhereTheFirstPassIsNotEnough() {
    List<String> ran = new ArrayList<>();
    for (int seed = 0; seed < 30; seed++) {
      Instance instance = RandomInstances.plain(seed, 24 + seed % 12);
      Result auto = Layercut.solve(instance, Options.defaults().withThreads(1 + seed % 2));
      Result tree =
          Layercut.solve(
              instance, Options.method("cutr-star").withThreads(1).with("node-limit", "100"));

      assertThat(auto.status())
          .as(instance.name())
          .isEqualTo(tree.status() == Status.INFEASIBLE ? Status.INFEASIBLE : Status.OPTIMAL);
      auto.objective()
          .ifPresent(
              value ->
                  assertThat(value)
                      .as(instance.name())
                      .isBetween(tree.lowerBound().orElseThrow(), tree.objective().orElseThrow()));
      assertThat(auto.statistics()).containsKey("closedBy");
      ran.add((String) auto.statistics().get("ran"));
    }
    assertThat(ran).anyMatch(stages -> stages.contains("Lagrangian diagram"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p43.4Q10max1",
        "p43.4Q9max1",
        "ESC47Q3max1",
        "ft70.1",
        "rbg109a",
        "R.200.100.30",
        "m15Q5s000",
        "ftv44"
      })
  void reachesPublishedValues(String name) {
    PublishedValues.Value value =
        PublishedValues.all().stream()
            .filter(
                v -> v.file().getFileName().toString().matches(Pattern.quote(name) + "\\.[a-z]+"))
            .findFirst()
            .orElseThrow();
    Result result = Layercut.solve(Layercut.read(value.file()), Options.defaults());

    assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    assertThat(result.objective().orElse(Double.POSITIVE_INFINITY)).isEqualTo(value.upper());
  }
}
