package org.layercut.solver;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.Instance;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.drone.DroneTour;
import org.layercut.instances.hub.Allocation;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.instances.inventory.DeliveryPlan;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.steiner.SteinerTree;
import org.layercut.instances.steiner.TreeInstance;

/**
 * A quantity that can be read both from a solution and from a model's variables, which are looked
 * up as a user would.
 */
record Probe(List<MPVariable> variables, ToDoubleFunction<Solution> value) {
  /** Quantities that are 0 or 1. Where a model has two kinds, {@code second} takes the other. */
  static List<Probe> of(Instance instance, String method, OpenModel model, boolean second) {
    List<Probe> probes = new ArrayList<>();
    int n = 10;
    for (int a = 1; a <= n; a++) {
      for (int b = 1; b <= n; b++) {
        probes.add(of(instance, method, model, second, a, b));
      }
    }
    // Without a variable the quantity must be 0 in every solution; a few of those stay as a check.
    return IntStream.range(0, probes.size())
        .filter(k -> !probes.get(k).variables.isEmpty() || k % 7 == 0)
        .mapToObj(probes::get)
        .toList();
  }

  private static Probe of(
      Instance instance, String method, OpenModel model, boolean second, int i, int j) {
    return switch (instance.problem()) {
      case MPDTSP, SOP, TSP, TSPPDL ->
          when(model.variable("x", i, j).stream(), s -> follows((Route) s, i, j));
      case TDTSP, TDTSPTW, TDSOP ->
          second
              ? when(model.variable("z", i, j).stream(), s -> follows((Route) s, i, j))
              : when(
                  model.variable("x", i, j).stream(),
                  s -> ((Route) s).nodes().size() > j && ((Route) s).nodes().get(j) == i);
      case TSPD ->
          method.equals("benders") && second
              ? when(
                  model.variable("x", i).stream().filter(x -> i > 1 && j == 1),
                  s -> i > 1 && j == 1 && ((DroneTour) s).route().nodes().contains(i))
              : when(
                  model.variable(method.equals("mip") ? "xT" : "y", i, j).stream(),
                  s -> i != j && follows(((DroneTour) s).route(), i, j));
      case HND, CHLP ->
          when(model.variable("z", i, j).stream(), s -> has(((HubNetwork) s).assignment(), i, j));
      case UFL ->
          when(model.variable("x", i, j).stream(), s -> has(((Allocation) s).assignment(), i, j));
      case PCST ->
          when(
              Stream.concat(model.variable("x", i, j).stream(), model.variable("x", j, i).stream())
                  .filter(x -> i < j),
              s ->
                  i < j
                      && ((SteinerTree) s)
                          .edges().stream().anyMatch(edge -> edge.containsAll(List.of(i, j))));
      case HSTT ->
          when(
              model.variable("y", ((TreeInstance) instance).graph().size() + i).stream()
                  .filter(y -> j == 1),
              s -> j == 1 && ((SteinerTree) s).hubs().contains(i));
      case IRP, CIRP -> visit((InventoryInstance) instance, model, i, j);
    };
  }

  private static Probe visit(InventoryInstance instance, OpenModel model, int id, int day) {
    boolean client = id != instance.depot() + 1 && day <= instance.days();
    return when(
        Stream.concat(
                model.variable("X", id, day).stream(),
                IntStream.rangeClosed(1, 3)
                    .boxed()
                    .flatMap(
                        k ->
                            model.variable("z", id, k, day).stream()
                                .filter(z -> model.variable("X", id, day).isEmpty())))
            .filter(x -> client),
        s ->
            client
                && ((DeliveryPlan) s)
                    .days().get(day - 1).stream().anyMatch(trip -> trip.route().contains(id)));
  }

  private static Probe when(Stream<MPVariable> variables, Predicate<Solution> holds) {
    return new Probe(variables.toList(), solution -> holds.test(solution) ? 1 : 0);
  }

  private static boolean follows(Route route, int i, int j) {
    return Collections.indexOfSubList(route.nodes(), List.of(i, j)) >= 0;
  }

  private static boolean has(List<Integer> assignment, int id, int value) {
    return id <= assignment.size() && assignment.get(id - 1) == value;
  }
}
