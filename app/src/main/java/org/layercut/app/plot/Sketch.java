package org.layercut.app.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.app.report.Table;
import org.layercut.instances.Link;
import org.layercut.instances.support.Decimals;

/** A square map of nodes and lines, which every problem's picture is made of. */
final class Sketch {
  static final int SIDE = 720;
  static final int MARGIN = 50;
  static final Color BLUE = Svg.COLOURS.get(0);
  static final Color ORANGE = Svg.COLOURS.get(1);
  static final Color GREEN = Svg.COLOURS.get(2);
  static final Color PURPLE = Svg.COLOURS.get(3);
  private static final int MOST_LABELLED = 150;

  /** How a line looks. */
  record Pen(Color colour, double width, boolean dashed, boolean arrow) {}

  /** How a node looks. */
  record Mark(String label, Color colour, boolean square) {}

  private record Line(int from, int to, Pen pen, String text) {}

  private final Layout layout;
  private final IntFunction<Mark> marks;
  private final List<Line> lines = new ArrayList<>();
  private final boolean labelled;
  private final double radius;

  Sketch(Layout layout, IntFunction<Mark> marks) {
    this.layout = layout;
    this.marks = marks;
    labelled = layout.points().length <= MOST_LABELLED;
    radius = labelled ? 10 : 2;
  }

  /** A text of "" has no label. */
  Sketch line(int from, int to, Pen pen, String text) {
    lines.add(new Line(from, to, pen, text));
    return this;
  }

  /** An LP solution: whole links are solid, the others dashed and labelled with their values. */
  Sketch fractional(List<Link> links, IntUnaryOperator idOfNode) {
    Map<Integer, Integer> nodes =
        IntStream.range(0, layout.points().length)
            .boxed()
            .collect(Collectors.toMap(idOfNode::applyAsInt, v -> v, (a, b) -> a));
    for (Link link : links) {
      boolean whole = Math.abs(link.value() - 1) < 0.005;
      line(
          nodes.getOrDefault(link.from(), 0),
          nodes.getOrDefault(link.to(), 0),
          new Pen(whole ? BLUE : PURPLE, 0.5 + 2.5 * Math.min(2, link.value()), !whole, true),
          whole ? "" : Decimals.fixed(link.value(), 2));
    }
    return this;
  }

  String svg(String name, String caption) {
    return Svg.draw("map", SIDE, SIDE, graphics -> paint(graphics, name, caption));
  }

  void paint(Graphics2D graphics, String name, String caption) {
    graphics.setColor(Color.BLACK);
    graphics.setFont(Svg.font(15));
    graphics.drawString(
        Table.printable(name) + ": " + caption + (layout.byCosts() ? " (laid out by costs)" : ""),
        MARGIN,
        MARGIN / 2);
    graphics.setFont(Svg.font(11));
    lines.forEach(line -> drawLine(graphics, line));
    for (int v = layout.points().length - 1; v >= 0; v--) {
      drawNode(graphics, v);
    }
  }

  private Point2D point(int node) {
    double[] p = layout.points()[node];
    return new Point2D.Double(
        MARGIN + p[0] * (SIDE - 2 * MARGIN), MARGIN + p[1] * (SIDE - 2 * MARGIN));
  }

  private void drawLine(Graphics2D graphics, Line line) {
    Point2D from = point(line.from);
    Point2D to = point(line.to);
    double length = Math.max(1e-9, from.distance(to));
    double dx = (to.getX() - from.getX()) / length;
    double dy = (to.getY() - from.getY()) / length;
    graphics.setColor(line.pen.colour);
    graphics.setStroke(
        new BasicStroke(
            (float) line.pen.width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_MITER,
            1,
            line.pen.dashed ? new float[] {5, 3} : null,
            0));
    graphics.draw(new Line2D.Double(from, to));
    if (length <= 3 * radius || !labelled) {
      return;
    }
    if (line.pen.arrow) {
      double x = to.getX() - radius * dx;
      double y = to.getY() - radius * dy;
      Path2D head = new Path2D.Double();
      head.moveTo(x, y);
      head.lineTo(x - 12 * dx + 5 * dy, y - 12 * dy - 5 * dx);
      head.lineTo(x - 12 * dx - 5 * dy, y - 12 * dy + 5 * dx);
      graphics.fill(head);
    }
    // To one side, so that the labels of opposite arcs stay apart.
    centre(
        graphics,
        line.text,
        (from.getX() + to.getX()) / 2 + 14 * dy,
        (from.getY() + to.getY()) / 2 - 10 * dx);
  }

  private void drawNode(Graphics2D graphics, int v) {
    Mark mark = marks.apply(v);
    Rectangle2D box =
        new Rectangle2D.Double(
            point(v).getX() - radius, point(v).getY() - radius, 2 * radius, 2 * radius);
    graphics.setColor(mark.colour);
    graphics.fill(
        mark.square
            ? box
            : new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight()));
    // A name is too long for its node, and goes under it.
    boolean inside = mark.label.length() <= 3 || mark.label.chars().allMatch(Character::isDigit);
    graphics.setColor(inside ? Color.WHITE : Color.BLACK);
    centre(
        graphics,
        labelled ? Table.printable(mark.label) : "",
        box.getCenterX(),
        box.getCenterY() + (inside ? 0 : 1.8 * radius));
  }

  private static void centre(Graphics2D graphics, String text, double x, double y) {
    if (!text.isEmpty()) {
      graphics.drawString(
          text, (float) (x - graphics.getFontMetrics().stringWidth(text) / 2.0), (float) (y + 4));
    }
  }
}
