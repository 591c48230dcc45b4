package org.layercut.app.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.layercut.instances.Link;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedences;

/**
 * Pictures of a route through all nodes, which are green where the load grows, orange where it
 * falls, and square at a depot.
 */
final class RoutePicture implements Picture {
  private static final int SIDE = Sketch.SIDE;
  private static final int MARGIN = Sketch.MARGIN;
  private static final int LOAD_STRIP = 150;

  private final PdtspInstance instance;
  private final long[] demands;
  private final int places;
  private final Layout layout;

  RoutePicture(PdtspInstance instance) {
    this.instance = instance;
    places = instance.size() - (instance.closed() ? 1 : 0);
    layout =
        Layout.of(
            places,
            v ->
                instance.geographic()
                    ? List.of(instance.point(v).get(1), instance.point(v).get(0))
                    : instance.point(v),
            instance::cost);
    demands = new long[instance.size()];
    for (Commodity k : instance.commodities()) {
      demands[k.source()] += k.quantity();
      demands[k.destination()] -= k.quantity();
    }
  }

  /** With a dashed arrow for each direct precedence. */
  @Override
  public String instance() {
    Sketch sketch = sketch();
    if (!instance.commodities().isEmpty() || !instance.precedences().isEmpty()) {
      Precedences.of(instance)
          .customerPairs()
          .forEach(
              pair ->
                  sketch.line(
                      pair.before(),
                      pair.after(),
                      new Sketch.Pen(Sketch.PURPLE, 1, true, true),
                      ""));
    }
    return sketch.svg(instance.name(), "precedences");
  }

  /** Arcs carry their loads, which a strip below shows in order. */
  @Override
  public String solution(Solution solution, String caption) {
    int[] path = instance.path((Route) solution);
    long[] loads = Arrays.stream(path, 0, path.length - 1).mapToLong(v -> demands[v]).toArray();
    Arrays.parallelPrefix(loads, Long::sum);
    boolean loaded = !instance.commodities().isEmpty();
    double most = (double) Math.max(1, Arrays.stream(loads).max().orElse(1));
    Sketch sketch = sketch();
    for (int p = 0; p < loads.length; p++) {
      sketch.line(
          path[p],
          path[p + 1] % places,
          new Sketch.Pen(Sketch.BLUE, loaded ? 1 + 3 * (double) loads[p] / most : 1.5, false, true),
          loaded ? String.valueOf(loads[p]) : "");
    }
    return Svg.draw(
        "route",
        SIDE,
        SIDE + (loaded ? LOAD_STRIP : 0),
        graphics -> {
          sketch.paint(graphics, instance.name(), caption);
          if (loaded) {
            drawLoads(graphics, loads);
          }
        });
  }

  @Override
  public String fractional(List<Link> links, String caption) {
    return sketch().fractional(links, instance::id).svg(instance.name(), caption);
  }

  private Sketch sketch() {
    return new Sketch(
        layout,
        v -> {
          boolean depot = v == 0 || v == instance.size() - 1;
          return new Sketch.Mark(
              String.valueOf(instance.id(v)),
              depot
                  ? Color.BLACK
                  : demands[v] == 0 ? Color.GRAY : demands[v] > 0 ? Sketch.GREEN : Sketch.ORANGE,
              depot);
        });
  }

  private void drawLoads(Graphics2D graphics, long[] loads) {
    long most = Math.max(1, Arrays.stream(loads).max().orElseThrow());
    long top =
        instance.capacity().stream()
            .filter(capacity -> capacity >= most && capacity <= 3 * most)
            .findFirst()
            .orElse(most);
    double step = (SIDE - 2.0 * MARGIN) / loads.length;
    double height = LOAD_STRIP - MARGIN;
    graphics.setColor(Svg.COLOURS.get(5));
    for (int p = 0; p < loads.length; p++) {
      double bar = height * (double) loads[p] / (double) top;
      graphics.fill(
          new Rectangle2D.Double(MARGIN + p * step, SIDE + height - bar, 0.92 * step, bar));
    }
    graphics.setColor(Color.BLACK);
    graphics.setStroke(new BasicStroke(1));
    graphics.draw(new Rectangle2D.Double(MARGIN, SIDE, SIDE - 2.0 * MARGIN, height));
    graphics.drawString(String.valueOf(top), MARGIN, SIDE - 4);
    graphics.drawString(
        "load on each arc, in the order of the route"
            + instance.capacity().stream()
                .mapToObj(capacity -> "; capacity " + capacity)
                .collect(Collectors.joining()),
        MARGIN,
        (int) (SIDE + height + 18));
  }
}
