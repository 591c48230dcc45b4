package org.layercut.separation.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.separation.CollectingRound;
import org.layercut.separation.Row;
import org.layercut.separation.Separator;

/** Every cut is violated by its point, and by no feasible route. */
class CutValidityTest {
  @Test
  void inTheOriginalGraph() {
    Set<String> seen =
        check(
            CutCase.many(250, network -> Optional.empty()),
            c -> {
              Precedences order = c.network().precedences();
              return List.of(
                  new ConnectivityCuts(c.graph()),
                  new LoadFlowCuts(c.graph(), c.network()),
                  new SopCuts(c.graph(), order),
                  new SequenceCuts(c.graph(), order),
                  new ImplicationCuts(c.graph(), order),
                  new PiCuts(c.graph(), order),
                  new SigmaCuts(c.graph(), order),
                  new PiSigmaCuts(c.graph(), order),
                  new CapacityCuts(c.graph(), c.network()));
            });
    assertThat(seen)
        .containsExactlyInAnyOrder(
            "connectivity",
            "load-flow",
            "sop",
            "sequence",
            "implication",
            "pi",
            "sigma",
            "pi-sigma",
            "capacity");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void inTheLayeredGraphs(boolean byPosition) {
    Set<String> seen =
        check(
            CutCase.many(
                150,
                network ->
                    Optional.of(
                        byPosition ? Layers.byPositionAndLoad(network) : Layers.byLoad(network))),
            c ->
                List.of(
                    new SopCuts(c.graph(), c.network().precedences()),
                    new SequenceCuts(c.graph(), c.network().precedences())));
    assertThat(seen).contains("sop", "sequence", "pi", "sigma");
  }

  private static Set<String> check(
      Stream<CutCase> cases, Function<CutCase, List<Separator>> separators) {
    Set<String> seen = new HashSet<>();
    cases.forEach(
        c -> {
          List<Separator> all = separators.apply(c);
          for (int trial = 0; trial < 4; trial++) {
            double[] point = c.fractionalPoint();
            CollectingRound round = new CollectingRound(trial > 0);
            all.forEach(separator -> separator.separate(point, round));
            for (Row cut : new HashSet<>(round.cuts)) {
              assertThat(cut.violation(point)).as(cut.family()).isPositive();
              assertThat(c.routes().stream().mapToDouble(cut::violation).max().orElseThrow())
                  .as(cut.family())
                  .isLessThan(1e-9);
            }
            round.cuts.forEach(cut -> seen.add(cut.family()));
          }
        });
    return seen;
  }
}
