package org.layercut.instances.route;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.layercut.instances.Link;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.picture.Colour;
import org.layercut.instances.picture.Mark;
import org.layercut.instances.picture.Pen;
import org.layercut.instances.picture.Picture;
import org.layercut.instances.picture.Sketch;

/**
 * Pictures of a route through all nodes, which are green where the load grows, orange where it
 * falls, and square at a depot.
 */
final class RoutePicture implements Picture {
  private static final int MOST_LISTED = 30;
  private static final Mark DEPOT = new Mark("", Colour.BLACK, true);

  private final PdtspInstance instance;
  private final long[] demands;
  private final int places;
  private final Map<Precedence, Long> quantities = new LinkedHashMap<>();

  RoutePicture(PdtspInstance instance) {
    this.instance = instance;
    places = instance.size() - (instance.closed() ? 1 : 0);
    demands = new long[instance.size()];
    for (Commodity k : instance.commodities()) {
      quantities.merge(new Precedence(k.source(), k.destination()), k.quantity(), Long::sum);
      demands[k.source()] += k.quantity();
      demands[k.destination()] -= k.quantity();
    }
  }

  /** With an arrow for each commodity, and a dashed one for each other direct precedence. */
  @Override
  public Sketch instance() {
    Sketch sketch = sketch();
    Pen goods = Pen.arrow(Colour.SKY, 2);
    quantities.forEach(
        (pair, quantity) ->
            sketch
                .line(pair.before(), pair.after() % places, goods, String.valueOf(quantity))
                .legend(goods, "commodity, with its quantity"));
    Pen order = new Pen(Colour.PURPLE, 1, true, true);
    otherPrecedences()
        .forEach(
            pair -> sketch.line(pair.before(), pair.after(), order).legend(order, "precedence"));
    return sketch;
  }

  /** Arcs carry their loads, which a strip below shows in order. */
  @Override
  public List<Sketch> solution(Solution solution) {
    int[] path = instance.path((Route) solution);
    long[] loads = Arrays.stream(path, 0, path.length - 1).mapToLong(v -> demands[v]).toArray();
    Arrays.parallelPrefix(loads, Long::sum);
    boolean loaded = !instance.commodities().isEmpty();
    long most = Math.max(1, Arrays.stream(loads).max().orElse(1));
    Sketch sketch =
        withRules().legend(Pen.arrow(Colour.BLUE, 2), loaded ? "route, with its load" : "route");
    for (int p = 0; p < loads.length; p++) {
      sketch.line(
          path[p],
          path[p + 1] % places,
          Pen.arrow(Colour.BLUE, loaded ? 1 + 3 * (double) loads[p] / (double) most : 1.5),
          loaded ? String.valueOf(loads[p]) : "");
    }
    if (loaded) {
      long capacity = instance.capacity().orElse(most);
      sketch.bars(
          Arrays.stream(loads).asDoubleStream().toArray(),
          (double) (capacity >= most && capacity <= 3 * most ? capacity : most),
          "load on each arc, in the order of the route");
    }
    return List.of(sketch);
  }

  @Override
  public Sketch fractional(List<Link> links) {
    return withRules().links(links);
  }

  /** Lists the commodities and precedences in words, where arrows would hide the route. */
  private Sketch withRules() {
    Sketch sketch = sketch();
    list(
        sketch,
        "Commodities (quantity)",
        quantities.entrySet().stream()
            .map(each -> ids(each.getKey(), "\u2192") + "\u00a0(" + each.getValue() + ")")
            .toList());
    list(sketch, "Precedences", otherPrecedences().stream().map(pair -> ids(pair, "<")).toList());
    return sketch;
  }

  private static void list(Sketch sketch, String heading, List<String> items) {
    if (!items.isEmpty() && items.size() <= MOST_LISTED) {
      sketch.remark(heading + ": " + String.join(", ", items) + ".");
    }
  }

  private String ids(Precedence pair, String sign) {
    return label(pair.before()) + sign + label(pair.after());
  }

  private String label(int node) {
    return instance.names().getOrDefault(instance.id(node), String.valueOf(instance.id(node)));
  }

  private List<Precedence> otherPrecedences() {
    return instance.precedences().isEmpty()
        ? List.of()
        : Precedences.of(instance).customerPairs().stream()
            .filter(pair -> !quantities.containsKey(pair))
            .toList();
  }

  private Sketch sketch() {
    double far = instance.largestCost();
    Sketch sketch =
        Sketch.of(places, this::point, (i, j) -> Math.min(instance.cost(i, j), far))
            .ids(instance::id)
            .marks(this::mark)
            .legend(DEPOT, "depot");
    for (int v = 1; v < instance.size() - 1; v++) {
      String unchanged = quantities.isEmpty() ? "customer" : "load stays";
      sketch.legend(
          mark(v), demands[v] == 0 ? unchanged : demands[v] > 0 ? "load rises" : "load falls");
    }
    instance.capacity().ifPresent(capacity -> sketch.note("capacity " + capacity));
    return sketch;
  }

  private List<Double> point(int v) {
    List<Double> point = instance.point(v);
    return instance.geographic() ? List.of(point.get(1), point.get(0)) : point;
  }

  private Mark mark(int v) {
    boolean depot = v == 0 || v == instance.size() - 1;
    Colour customer = demands[v] == 0 ? Colour.GREY : demands[v] > 0 ? Colour.GREEN : Colour.ORANGE;
    return new Mark(label(v), depot ? Colour.BLACK : customer, depot);
  }
}
