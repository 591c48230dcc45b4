package org.layercut.heuristics.timedependent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.layercut.instances.Problem;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.testing.RandomSequencing;
import org.layercut.instances.timedependent.Sequencing;

class TourTest {
  @Test
  void aMovesPredictedCostIsItsRealOne() {
    for (int seed = 0; seed < 40; seed++) {
      Sequencing sequencing =
          new Sequencing(RandomSequencing.awkward(Problem.TDTSP, seed), Deadline.none());
      int n = sequencing.size();
      Tour tour = new Tour(sequencing);
      tour.load(IntStream.range(0, n).toArray());
      for (int a = 1; a < n - 1; a++) {
        for (int b = a - 1; b < n - 1; b++) {
          for (int c = b + 1; c < n - 1; c++) {
            for (int d = c; d < n - 1; d++) {
              for (int turns = 0; turns < 4; turns++) {
                int[] moved =
                    Stream.of(
                            stretch(0, a - 1, 0),
                            stretch(c, d, turns & Tour.TURN_SECOND),
                            stretch(b + 1, c - 1, 0),
                            stretch(a, b, turns & Tour.TURN_FIRST),
                            stretch(d + 1, n - 1, 0))
                        .flatMapToInt(part -> part)
                        .toArray();
                assertThat(tour.price(a, b, c, d, turns))
                    .isCloseTo(sequencing.cost(moved), within(1e-12 * sequencing.largestCost()));
              }
            }
          }
        }
      }
    }
  }

  private static IntStream stretch(int from, int to, int turned) {
    return IntStream.rangeClosed(from, to).map(p -> turned == 0 ? p : from + to - p);
  }
}
