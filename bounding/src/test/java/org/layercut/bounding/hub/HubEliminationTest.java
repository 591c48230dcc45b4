package org.layercut.bounding.hub;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.testing.RandomHubs;

class HubEliminationTest {
  /** The first potentials come from a poor assignment, and the cutoff leaves several solutions. */
  @Test
  void everySolutionUnderTheCutoffStaysAndNoneIsUnderTheBound() {
    int removed = 0;
    for (int seed = 0; seed < 300; seed++) {
      HubInstance instance =
          seed % 2 == 0
              ? RandomHubs.awkward(Problem.CHLP, seed)
              : (HubInstance)
                  Instances.generate(Problem.CHLP, Map.of("nodes", "6", "side", "900"), seed);
      HubCosts costs = HubCosts.of(instance);
      int n = costs.size();
      Map<int[], Double> solutions = new IdentityHashMap<>();
      for (int code = 0; code < Math.pow(n, n); code++) {
        int digits = code;
        int[] assignment =
            IntStream.range(0, n).map(i -> digits / (int) Math.pow(n, i) % n).toArray();
        if (Arrays.stream(assignment).allMatch(hub -> assignment[hub] == hub)) {
          solutions.put(assignment, instance.check(costs.direct(assignment)).cost());
        }
      }
      double optimum = Collections.min(solutions.values());
      double cutoff = Math.nextUp(optimum * (1 + seed % 5 * 0.03));
      HubElimination dual = new HubElimination(costs, new int[n], () -> cutoff, Deadline.none());
      dual.run(bound -> assertThat(bound).as(instance.name()).isLessThanOrEqualTo(optimum));
      solutions.forEach(
          (assignment, cost) ->
              assertThat(
                      cost >= cutoff
                          || IntStream.range(0, n).allMatch(i -> dual.allows(i, assignment[i])))
                  .as(instance.name())
                  .isTrue());
      removed += (int) IntStream.range(0, n).filter(k -> !dual.allows(k, k)).count();
    }
    assertThat(removed).isGreaterThan(300);
  }
}
