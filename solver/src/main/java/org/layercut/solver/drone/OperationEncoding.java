package org.layercut.solver.drone;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.Solution;
import org.layercut.instances.drone.Operation;
import org.layercut.model.Model;
import org.layercut.model.drone.OperationModel;
import org.layercut.solver.Encoding;

/** Tours as a choice among some operations, which are the first columns. */
record OperationEncoding(List<Operation> operations) implements Encoding {
  static Encoding addTo(Model model, List<Operation> operations, int nodes) {
    OperationModel.addTo(model, operations, nodes);
    return new OperationEncoding(operations);
  }

  @Override
  public Optional<Solution> decode(double[] point) {
    return Optional.of(
        Operation.tour(
            IntStream.range(0, operations.size())
                .filter(k -> point[k] > 0.5)
                .mapToObj(operations::get)
                .toList()));
  }

  @Override
  public boolean onesDetermine() {
    return true;
  }

  @Override
  public boolean integersDecide() {
    return true;
  }

  @Override
  public int priority(int column) {
    return column < operations.size() ? 0 : 1;
  }
}
