package org.layercut.app.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.app.report.Table;
import org.layercut.instances.Route;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Decimals;
import org.layercut.solver.pdtsp.FormulationModel;

/**
 * Pictures of an m-PDTSP, SOP or TSP. Nodes are green where the load grows, orange where it falls,
 * and square at a depot.
 */
public final class RoutePicture {
  private static final int SIDE = 720;
  private static final int MARGIN = 50;
  private static final int LOAD_STRIP = 150;
  private static final int MOST_LABELLED = 150;

  /** An arc between two nodes; a text of "" has no label. */
  private record Arrow(int from, int to, float width, boolean dashed, String text) {}

  private final PdtspInstance instance;
  private final Point2D[] points;
  private final long[] demands;
  private final double radius;

  public RoutePicture(PdtspInstance instance) {
    this.instance = instance;
    points =
        Arrays.stream(Layout.of(instance))
            .map(
                p ->
                    new Point2D.Double(
                        MARGIN + p[0] * (SIDE - 2 * MARGIN), MARGIN + p[1] * (SIDE - 2 * MARGIN)))
            .toArray(Point2D[]::new);
    demands = new long[instance.size()];
    for (Commodity k : instance.commodities()) {
      demands[k.source()] += k.quantity();
      demands[k.destination()] -= k.quantity();
    }
    radius = instance.size() <= MOST_LABELLED ? 10 : 2;
  }

  /** The nodes, with a dashed arrow for each direct precedence. */
  public String precedences() {
    boolean none = instance.commodities().isEmpty() && instance.precedences().isEmpty();
    return draw(
        "precedences",
        none
            ? List.of()
            : Precedences.of(instance).customerPairs().stream()
                .map(pair -> new Arrow(pair.before(), pair.after(), 1, true, ""))
                .toList(),
        new long[0]);
  }

  /** A feasible route. Arcs carry their loads, which a strip below shows in order. */
  public String route(Route route, String caption) {
    int[] path = instance.path(route);
    long[] loads =
        Arrays.stream(path, 0, instance.commodities().isEmpty() ? 0 : path.length - 1)
            .mapToLong(v -> demands[v])
            .toArray();
    Arrays.parallelPrefix(loads, Long::sum);
    double most = (double) Math.max(1, Arrays.stream(loads).max().orElse(1));
    return draw(
        caption,
        IntStream.range(0, path.length - 1)
            .mapToObj(
                p ->
                    loads.length == 0
                        ? new Arrow(path[p], path[p + 1], 1.5f, false, "")
                        : new Arrow(
                            path[p],
                            path[p + 1],
                            (float) (1 + 3 * (double) loads[p] / most),
                            false,
                            String.valueOf(loads[p])))
            .toList(),
        loads);
  }

  /** An LP solution: whole arcs are solid, the others dashed and labelled with their values. */
  public String fractional(List<FormulationModel.ArcValue> arcs, String caption) {
    Map<Integer, Integer> nodes =
        IntStream.range(0, instance.size())
            .boxed()
            .collect(Collectors.toMap(instance::id, v -> v, (a, b) -> a));
    return draw(
        caption,
        arcs.stream()
            .map(
                arc ->
                    new Arrow(
                        nodes.getOrDefault(arc.from(), 0),
                        nodes.getOrDefault(arc.to(), 0),
                        (float) (0.5 + 2.5 * arc.value()),
                        arc.value() < 0.995,
                        arc.value() < 0.995 ? Decimals.fixed(arc.value(), 2) : ""))
            .toList(),
        new long[0]);
  }

  private String draw(String caption, List<Arrow> arrows, long[] loads) {
    return Svg.draw(
        "route",
        SIDE,
        SIDE + (loads.length == 0 ? 0 : LOAD_STRIP),
        graphics -> {
          graphics.setColor(Color.BLACK);
          graphics.setFont(Svg.font(15));
          graphics.drawString(
              Table.printable(instance.name())
                  + ": "
                  + caption
                  + (instance.point(0).isEmpty() ? " (laid out by costs)" : ""),
              MARGIN,
              MARGIN / 2);
          graphics.setFont(Svg.font(11));
          arrows.forEach(arrow -> drawArrow(graphics, arrow));
          for (int v = instance.size() - 1; v >= 0; v--) {
            drawNode(graphics, v);
          }
          if (loads.length > 0) {
            drawLoads(graphics, loads);
          }
        });
  }

  private void drawArrow(Graphics2D graphics, Arrow arrow) {
    Point2D from = points[arrow.from];
    Point2D to = points[arrow.to];
    double length = Math.max(1e-9, from.distance(to));
    double dx = (to.getX() - from.getX()) / length;
    double dy = (to.getY() - from.getY()) / length;
    graphics.setColor(Svg.COLOURS.get(arrow.dashed ? 3 : 0));
    graphics.setStroke(
        new BasicStroke(
            arrow.width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_MITER,
            1,
            arrow.dashed ? new float[] {5, 3} : null,
            0));
    graphics.draw(new Line2D.Double(from, to));
    if (length > 3 * radius && instance.size() <= MOST_LABELLED) {
      double x = to.getX() - radius * dx;
      double y = to.getY() - radius * dy;
      Path2D head = new Path2D.Double();
      head.moveTo(x, y);
      head.lineTo(x - 12 * dx + 5 * dy, y - 12 * dy - 5 * dx);
      head.lineTo(x - 12 * dx - 5 * dy, y - 12 * dy + 5 * dx);
      graphics.fill(head);
      // To one side, so that the labels of opposite arcs stay apart.
      centre(
          graphics,
          arrow.text,
          (from.getX() + to.getX()) / 2 + 14 * dy,
          (from.getY() + to.getY()) / 2 - 10 * dx);
    }
  }

  private void drawNode(Graphics2D graphics, int v) {
    Rectangle2D box =
        new Rectangle2D.Double(
            points[v].getX() - radius, points[v].getY() - radius, 2 * radius, 2 * radius);
    boolean depot = v == 0 || v == instance.size() - 1;
    graphics.setColor(
        depot
            ? Color.BLACK
            : demands[v] == 0 ? Color.GRAY : Svg.COLOURS.get(demands[v] > 0 ? 2 : 1));
    graphics.fill(
        depot
            ? box
            : new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight()));
    graphics.setColor(Color.WHITE);
    centre(
        graphics,
        instance.size() <= MOST_LABELLED ? String.valueOf(instance.id(v)) : "",
        box.getCenterX(),
        box.getCenterY());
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

  private static void centre(Graphics2D graphics, String text, double x, double y) {
    if (!text.isEmpty()) {
      graphics.drawString(
          text, (float) (x - graphics.getFontMetrics().stringWidth(text) / 2.0), (float) (y + 4));
    }
  }
}
