package org.layercut.instances.testing;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.UflInstance;
import org.layercut.instances.inventory.Fleet;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.lifo.LifoInstance;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspBuilder;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.steiner.Edge;
import org.layercut.instances.steiner.HubTreeInstance;
import org.layercut.instances.steiner.PcstInstance;
import org.layercut.instances.steiner.SteinerGraph;
import org.layercut.instances.steiner.TreeInstance;
import org.layercut.instances.support.Tables;
import org.layercut.instances.timedependent.TimeDependentInstance;
import org.layercut.instances.timedependent.Window;

/**
 * Other units for an instance.
 *
 * @param costs the factor of every solution's cost, and so of times
 * @param goods the factor of all quantities and capacities
 * @param start what is added to all time windows
 */
public record Rescaling(double costs, double goods, double start) {
  /** From nanoseconds to Unix times in milliseconds. */
  public static Rescaling draw(SplittableRandom random) {
    return new Rescaling(
        pick(random, 1, 1, 1e-9, 1.0 / 3, 1000, 1e6),
        pick(random, 1, 1e-7, 0.1, 1e8),
        pick(random, 0, 1.7e9, 1.7e12));
  }

  /**
   * The instance in these units. Loads on a route are whole, and stay so.
   *
   * @throws InputException if its numbers then pass a limit
   */
  public Instance apply(Instance instance) {
    return switch (instance.problem()) {
      case MPDTSP, SOP, TSP -> route((PdtspInstance) instance);
      case TSPPDL -> LifoInstance.of(route(((LifoInstance) instance).stops()));
      case TDTSP, TDTSPTW, TDSOP -> sequencing((TimeDependentInstance) instance);
      case TSPD -> drone((DroneInstance) instance);
      case HND, CHLP -> hubs((HubInstance) instance);
      case UFL -> facilities((UflInstance) instance);
      case HSTT, PCST -> tree((TreeInstance) instance);
      case IRP, CIRP -> inventory((InventoryInstance) instance);
    };
  }

  private PdtspInstance route(PdtspInstance from) {
    PdtspBuilder builder =
        PdtspInstance.builder(matrix(places(from), from::cost))
            .closed(from.closed())
            .name(from.name());
    long unit = Math.max(1, (long) goods);
    from.precedences().forEach(builder::add);
    from.commodities()
        .forEach(k -> builder.add(new Commodity(k.source(), k.destination(), unit * k.quantity())));
    from.capacity().ifPresent(capacity -> builder.capacity(unit * capacity));
    return builder.build();
  }

  private TimeDependentInstance sequencing(TimeDependentInstance from) {
    PdtspInstance stops = route(from.stops());
    TimeDependentInstance plain =
        from.weights().isPresent()
            ? TimeDependentInstance.of(stops, from.weights().get())
            : TimeDependentInstance.of(
                stops,
                IntStream.range(0, from.arcs())
                    .mapToObj(t -> matrix(places(stops), (i, j) -> from.cost(t, i, j)))
                    .toArray(double[][][]::new));
    return from.windows().isEmpty()
        ? plain
        : plain.withWindows(
            from.windows().stream()
                .map(w -> new Window(start + costs * w.earliest(), start + costs * w.latest()))
                .toList());
  }

  private DroneInstance drone(DroneInstance from) {
    return DroneInstance.of(
            from.name(), matrix(from.size(), from::truckTime), matrix(from.size(), from::droneTime))
        .withLoops(from.loops())
        .withRange(costs * from.range());
  }

  private HubInstance hubs(HubInstance from) {
    int n = from.size();
    HubInstance plain =
        HubInstance.of(
            from.name(),
            matrix(n, (i, j) -> from.distance(i, j) / goods),
            Tables.of(n, n, (i, j) -> goods * from.flow(i, j)),
            list(n, from::hubCost),
            from.rates());
    return from.truckCapacity().isPresent()
        ? plain.withTrucks(goods * from.truckCapacity().getAsDouble())
        : plain;
  }

  private UflInstance facilities(UflInstance from) {
    return new UflInstance(
        from.name(),
        list(from.facilities(), from::openingCost),
        Tables.of(from.customers(), from.facilities(), (j, i) -> costs * from.servingCost(j, i)));
  }

  private TreeInstance tree(TreeInstance from) {
    int n = from.graph().size();
    SteinerGraph graph =
        new SteinerGraph(
            n,
            from.graph().edges().stream()
                .map(e -> new Edge(e.a(), e.b(), costs * e.cost()))
                .toList());
    if (from instanceof HubTreeInstance hubs) {
      return new HubTreeInstance(
          from.name(), graph, hubs.terminals(), list(n, hubs::hubCost), hubs.discount());
    }
    PcstInstance prizes = (PcstInstance) from;
    return new PcstInstance(from.name(), graph, list(n, prizes::prize), prizes.terminals());
  }

  private InventoryInstance inventory(InventoryInstance from) {
    return InventoryInstance.of(
        from.name(),
        from.depot(),
        matrix(from.size(), from::distance),
        Tables.of(from.size(), from.days(), (v, t) -> goods * from.demand(v, t)),
        from.holding().times(costs / goods),
        new Fleet(from.fleet().vehicles(), goods * from.fleet().capacity()));
  }

  private double[][] matrix(int size, Tables.Entry cost) {
    return Tables.of(size, size, (i, j) -> costs * cost.at(i, j));
  }

  private double[] list(int size, IntToDoubleFunction cost) {
    return IntStream.range(0, size).mapToDouble(k -> costs * cost.applyAsDouble(k)).toArray();
  }

  private static int places(PdtspInstance stops) {
    return stops.size() - (stops.closed() ? 1 : 0);
  }

  static double pick(SplittableRandom random, double... values) {
    return values[random.nextInt(values.length)];
  }
}
