package org.layercut.separation.drone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.layercut.instances.drone.Operation;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.MaxFlow;

/**
 * For a customer and a set without the depot: the customer is served by an operation that starts
 * outside the set, or else some operation ends in the set from outside. Exact, by one minimum cut
 * per customer. Column k is operation k.
 */
public record ServiceCuts(List<Operation> operations, int nodes) implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "service", "A chain of operations leads from the depot to each customer", "layercut");

  /** The operations that {@link #counts} add up to at least 1. */
  public record Cut(long[] set, int customer) {
    public boolean counts(Operation operation) {
      return !Bits.has(set, operation.start())
          && (Bits.has(set, operation.end()) || operation.serves(customer));
    }
  }

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    violated(point, round::exceeded).forEach(cut -> round.add(row(cut)));
  }

  /** The cuts that the point misses by enough, with the smallest sets. */
  public List<Cut> violated(double[] point, DoublePredicate enough) {
    int[] used = IntStream.range(0, operations.size()).filter(k -> point[k] > 1e-9).toArray();
    int[] tails = Arrays.stream(used).map(k -> operations.get(k).start()).toArray();
    List<Cut> cuts = new ArrayList<>();
    for (int v = 1; v < nodes; v++) {
      int customer = v;
      int[] heads =
          Arrays.stream(used)
              .mapToObj(operations::get)
              .mapToInt(each -> each.serves(customer) ? nodes : each.end())
              .toArray();
      MaxFlow flow = new MaxFlow(new Digraph(nodes + 1, tails, heads), arc -> point[used[arc]]);
      if (enough.test(
          1
              - flow.solve(
                  Bits.of(nodes + 1, 0), Bits.of(nodes + 1, nodes), Bits.empty(nodes + 1), 1))) {
        cuts.add(new Cut(flow.nearSinks(1).to(), customer));
      }
    }
    return cuts;
  }

  /** Less the customer's equation, which leaves far fewer terms for a small set. */
  public Row row(Cut cut) {
    Ints columns = new Ints();
    Doubles coefficients = new Doubles();
    for (int k = 0; k < operations.size(); k++) {
      int coefficient =
          (cut.counts(operations.get(k)) ? 1 : 0)
              - (operations.get(k).serves(cut.customer) ? 1 : 0);
      if (coefficient != 0) {
        columns.add(k);
        coefficients.add(coefficient);
      }
    }
    return new Row(
        FAMILY.name(), columns.toArray(), coefficients.toArray(), 0, Double.POSITIVE_INFINITY);
  }
}
