package org.layercut.instances.route;

import java.util.Arrays;
import java.util.List;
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
  private final PdtspInstance instance;
  private final long[] demands;
  private final int places;

  RoutePicture(PdtspInstance instance) {
    this.instance = instance;
    places = instance.size() - (instance.closed() ? 1 : 0);
    demands = new long[instance.size()];
    for (Commodity k : instance.commodities()) {
      demands[k.source()] += k.quantity();
      demands[k.destination()] -= k.quantity();
    }
  }

  /** With a dashed arrow for each direct precedence. */
  @Override
  public Sketch instance() {
    Sketch sketch = sketch().note("precedences");
    if (!instance.commodities().isEmpty() || !instance.precedences().isEmpty()) {
      for (Precedence pair : Precedences.of(instance).customerPairs()) {
        sketch.line(pair.before(), pair.after(), new Pen(Colour.PURPLE, 1, true, true));
      }
    }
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
    Sketch sketch = sketch();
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
          "load on each arc, in the order of the route"
              + (instance.capacity().isPresent() ? "; capacity " + capacity : ""));
    }
    return List.of(sketch);
  }

  @Override
  public Sketch fractional(List<Link> links) {
    return sketch().links(links);
  }

  private Sketch sketch() {
    return Sketch.of(places, this::point, instance::cost).ids(instance::id).marks(this::mark);
  }

  private List<Double> point(int v) {
    List<Double> point = instance.point(v);
    return instance.geographic() ? List.of(point.get(1), point.get(0)) : point;
  }

  private Mark mark(int v) {
    boolean depot = v == 0 || v == instance.size() - 1;
    Colour customer = demands[v] == 0 ? Colour.GREY : demands[v] > 0 ? Colour.GREEN : Colour.ORANGE;
    return new Mark(String.valueOf(instance.id(v)), depot ? Colour.BLACK : customer, depot);
  }
}
