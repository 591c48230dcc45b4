package org.layercut.model.drone;

import static org.layercut.model.Expression.sum;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.instances.drone.Operation;
import org.layercut.instances.support.Ints;
import org.layercut.model.Domain;
import org.layercut.model.Expression;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.drone.ServiceCuts;

/**
 * The partitioning model on a list of operations. Column k is the k-th operation's; the further
 * ones only serve branching.
 */
public final class OperationModel {
  private OperationModel() {}

  /**
   * An operation is named by its start, its end, the drone's customer (0 for none) and the truck's
   * customers.
   */
  public static void addTo(Model model, List<Operation> operations, int n) {
    model.expect(operations.size());
    Index nodes = Index.ids(n);
    Variables o =
        model.variables(
            "o",
            Index.range(operations.size()).labelled(k -> label(operations.get(k))),
            k -> Domain.binary().costing(operations.get(k).time()));
    IntFunction<Expression> serving = byGroup(o, operations, n, Operation::served);
    IntFunction<Expression> leaving =
        byGroup(o, operations, n, each -> each.loop() ? new int[0] : new int[] {each.start()});
    IntFunction<Expression> meeting =
        byGroup(o, operations, n, each -> group(each.loop() ? 0 : each.end()));

    model.forAll("serve", nodes.from(1), v -> serving.apply(v).equalTo(1));
    model.forAll(
        "leave", nodes, v -> leaving.apply(v).minus(meeting.apply(v)).equalTo(v == 0 ? 1 : 0));
    model.require(new ServiceCuts(operations, n));
    count(model, "meet", nodes, meeting);
    count(model, "fly", nodes, byGroup(o, operations, n, each -> group(each.flown())));
    // A link does not change when a tour is driven backwards.
    count(
        model,
        "link",
        Index.range(n * n).labelled(pair -> nodes.label(pair / n) + "_" + nodes.label(pair % n)),
        byGroup(
            o,
            operations,
            n * n,
            each -> {
              int low = Math.min(each.start(), each.end());
              return group(
                  each.loop() || low == 0 ? 0 : low * n + Math.max(each.start(), each.end()));
            }));
  }

  private static String label(Operation operation) {
    return IntStream.concat(
            IntStream.of(
                operation.start() + 1,
                operation.end() + 1,
                operation.flown() == 0 ? 0 : operation.flown() + 1),
            Arrays.stream(operation.driven()).map(v -> v + 1))
        .mapToObj(Integer::toString)
        .collect(Collectors.joining("_"));
  }

  /** Group 0 is none. */
  private static int[] group(int key) {
    return key == 0 ? new int[0] : new int[] {key};
  }

  /** The sum of the operations in each group, from the groups that each operation is in. */
  private static IntFunction<Expression> byGroup(
      Variables o, List<Operation> operations, int groups, Function<Operation, int[]> groupsOf) {
    Expression[] sums = new Expression[groups];
    Arrays.fill(sums, Expression.ZERO);
    Map<Integer, Ints> members = new HashMap<>();
    for (int k = 0; k < operations.size(); k++) {
      for (int group : groupsOf.apply(operations.get(k))) {
        members.computeIfAbsent(group, unused -> new Ints()).add(k);
      }
    }
    members.forEach((group, own) -> sums[group] = sum(own.toArray(), o::at));
    return group -> sums[group];
  }

  /** A binary variable for each group of operations of which a tour has at most one. */
  private static void count(
      Model model, String symbol, Index groups, IntFunction<Expression> chosen) {
    Index used = groups.where(group -> !chosen.apply(group).equals(Expression.ZERO));
    Variables any = model.variables(symbol, used, group -> Domain.binary());
    model.forAll("is_" + symbol, used, group -> chosen.apply(group).equalTo(any.at(group)));
  }
}
