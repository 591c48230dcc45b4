package org.layercut.model.drone;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.layercut.instances.drone.Operation;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.separation.drone.ServiceCuts;

/**
 * The partitioning model on a list of operations, whose columns come first. The further ones only
 * serve branching.
 */
public final class OperationModel {
  private OperationModel() {}

  public static void addTo(Model model, List<Operation> operations, int nodes) {
    model.expect(operations.size());
    List<RowBuilder> serve = new ArrayList<>();
    List<RowBuilder> leave = new ArrayList<>();
    for (int v = 0; v < nodes; v++) {
      serve.add(model.row("serve_" + (v + 1)));
      leave.add(model.row("leave_" + (v + 1)));
    }
    for (Operation operation : operations) {
      int x = model.binary("o_" + model.size(), operation.time());
      for (int customer : operation.served()) {
        serve.get(customer).add(1, x);
      }
      if (!operation.loop()) {
        leave.get(operation.start()).add(1, x);
        if (operation.end() > 0) {
          leave.get(operation.end()).add(-1, x);
        }
      }
    }
    for (int v = 0; v < nodes; v++) {
      serve.get(v).equalTo(v == 0 ? 0 : 1);
      leave.get(v).equalTo(v == 0 ? 1 : 0);
    }
    model.require(new ServiceCuts(operations, nodes));
    count(model, "meet", operations, operation -> operation.loop() ? 0 : operation.end());
    count(model, "fly", operations, Operation::flown);
    // Neither of these changes when a tour is driven backwards.
    count(
        model,
        "link",
        operations,
        operation ->
            operation.loop()
                ? 0
                : Math.min(operation.start(), operation.end()) == 0
                    ? 0
                    : Math.min(operation.start(), operation.end()) * nodes
                        + Math.max(operation.start(), operation.end()));
  }

  /**
   * A binary column for each group of operations of which a tour has at most one; group 0 is none.
   */
  private static void count(
      Model model, String name, List<Operation> operations, ToIntFunction<Operation> group) {
    Map<Integer, RowBuilder> rows = new TreeMap<>();
    for (int k = 0; k < operations.size(); k++) {
      int key = group.applyAsInt(operations.get(k));
      if (key > 0) {
        rows.computeIfAbsent(
                key,
                unused ->
                    model.row(name + "_" + key).add(-1, model.binary("is_" + name + "_" + key, 0)))
            .add(1, k);
      }
    }
    rows.values().forEach(row -> row.equalTo(0));
  }
}
