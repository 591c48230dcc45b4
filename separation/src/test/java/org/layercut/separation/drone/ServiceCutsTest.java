package org.layercut.separation.drone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.drone.Operation;
import org.layercut.instances.support.Seeds;
import org.layercut.separation.CollectingRound;

class ServiceCutsTest {
  private static final int N = 5;

  @Test
  void aViolationIsFoundExactlyIfEnumerationFindsOneAndNoTourHasOne() {
    Random random = Seeds.forGenerator(1);
    int violated = 0;
    for (int trial = 0; trial < 500; trial++) {
      List<Operation> operations = new ArrayList<>();
      boolean tours = trial % 2 == 0;
      for (int part = 0; part < 2; part++) {
        operations.addAll(cycles(random, tours));
      }
      double[] point = operations.stream().mapToDouble(operation -> 0.5).toArray();
      ServiceCuts cuts = new ServiceCuts(operations, N);
      boolean any =
          IntStream.range(0, N << N)
              .filter(code -> code >> N > 0 && code % 2 == 0)
              .anyMatch(
                  code ->
                      operations.stream()
                              .filter(
                                  new ServiceCuts.Cut(new long[] {code % (1 << N)}, code >> N)
                                      ::counts)
                              .count()
                          < 2);
      CollectingRound round = new CollectingRound(false);
      cuts.separate(point, round);
      assertThat(!round.cuts.isEmpty()).isEqualTo(any);
      assertThat(round.cuts).allMatch(cut -> !tours && cut.violation(point) > 0);
      violated += any ? 1 : 0;
    }
    assertThat(violated).isPositive();
  }

  /** Operations that serve everybody once, in one cycle through the depot or in two. */
  private static List<Operation> cycles(Random random, boolean one) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, N).boxed().toList());
    Collections.shuffle(order.subList(1, N), random);
    List<Operation> operations = new ArrayList<>();
    for (List<Integer> cycle :
        one ? List.of(order) : List.of(order.subList(0, 2), order.subList(2, N))) {
      for (int p = 0; p < cycle.size(); ) {
        int q = p + 1 + random.nextInt(cycle.size() - p);
        operations.add(
            new Operation(
                cycle.get(p),
                IntStream.range(p + 2, q).map(cycle::get).toArray(),
                q > p + 1 ? cycle.get(p + 1) : 0,
                cycle.get(q % cycle.size()),
                false,
                0));
        p = q;
      }
    }
    return operations;
  }
}
