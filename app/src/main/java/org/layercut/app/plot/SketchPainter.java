package org.layercut.app.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.layercut.app.report.Table;
import org.layercut.instances.InputException;
import org.layercut.instances.picture.Colour;
import org.layercut.instances.picture.Mark;
import org.layercut.instances.picture.Scene;
import org.layercut.instances.picture.Sketch;
import org.layercut.instances.support.Decimals;

/** Renders {@link Sketch}es as SVG. */
public final class SketchPainter {
  private static final int SIDE = 720;
  private static final int MARGIN = 50;
  private static final int BAR_STRIP = 150;
  private static final int MOST_LABELLED = 150;

  private final Scene scene;
  private final Layout layout;
  private final boolean labelled;
  private final double radius;

  private SketchPainter(Scene scene, Layout layout) {
    this.scene = scene;
    this.layout = layout;
    labelled = layout.points().length <= MOST_LABELLED;
    radius = labelled ? 10 : 2;
  }

  /**
   * The panels in a grid. The first has the name and the caption, which may be empty, as its title.
   */
  public static String svg(String name, String caption, List<Sketch> panels) {
    if (panels.isEmpty()) {
      throw new InputException("the picture of " + name + " has no panel");
    }
    List<Scene> scenes = panels.stream().map(Sketch::scene).toList();
    Map<Scene.Places, Layout> layouts = new HashMap<>();
    int columns = (int) Math.ceil(Math.sqrt(scenes.size()));
    int height =
        SIDE + (scenes.stream().anyMatch(scene -> scene.bars().isPresent()) ? BAR_STRIP : 0);
    return Svg.draw(
        "map",
        columns * SIDE,
        (scenes.size() + columns - 1) / columns * height,
        graphics -> {
          for (int k = 0; k < scenes.size(); k++) {
            Scene scene = scenes.get(k);
            AffineTransform origin = graphics.getTransform();
            graphics.translate(k % columns * SIDE, k / columns * height);
            new SketchPainter(scene, layouts.computeIfAbsent(scene.places(), Layout::of))
                .paint(
                    graphics,
                    k > 0 ? scene.note() : join(name, ": ", join(caption, "; ", scene.note())));
            graphics.setTransform(origin);
          }
        });
  }

  private static String join(String first, String separator, String second) {
    return first + (first.isEmpty() || second.isEmpty() ? "" : separator) + second;
  }

  private static Color colour(Colour colour) {
    return switch (colour) {
      case BLUE -> Svg.COLOURS.get(0);
      case ORANGE -> Svg.COLOURS.get(1);
      case GREEN -> Svg.COLOURS.get(2);
      case PURPLE -> Svg.COLOURS.get(3);
      case YELLOW -> Svg.COLOURS.get(4);
      case SKY -> Svg.COLOURS.get(5);
      case BLACK -> Color.BLACK;
      case GREY -> Color.GRAY;
      case LIGHT_GREY -> Color.LIGHT_GRAY;
    };
  }

  private void paint(Graphics2D graphics, String title) {
    graphics.setColor(Color.BLACK);
    graphics.setFont(Svg.font(15));
    graphics.drawString(
        Table.printable(title) + (layout.byCosts() ? " (laid out by costs)" : ""),
        MARGIN,
        MARGIN / 2);
    graphics.setFont(Svg.font(11));
    scene.lines().forEach(line -> drawLine(graphics, line));
    for (int v = layout.points().length - 1; v >= 0; v--) {
      drawNode(graphics, v);
    }
    scene.bars().ifPresent(bars -> drawBars(graphics, bars));
  }

  private static void drawBars(Graphics2D graphics, Scene.Bars bars) {
    double step = (SIDE - 2.0 * MARGIN) / bars.values().length;
    double height = BAR_STRIP - MARGIN;
    graphics.setColor(colour(Colour.SKY));
    for (int p = 0; p < bars.values().length; p++) {
      double bar = height * bars.values()[p] / bars.top();
      graphics.fill(
          new Rectangle2D.Double(MARGIN + p * step, SIDE + height - bar, 0.92 * step, bar));
    }
    graphics.setColor(Color.BLACK);
    graphics.setStroke(new BasicStroke(1));
    graphics.draw(new Rectangle2D.Double(MARGIN, SIDE, SIDE - 2.0 * MARGIN, height));
    graphics.drawString(Decimals.exact(bars.top()), MARGIN, SIDE - 4);
    graphics.drawString(Table.printable(bars.label()), MARGIN, (int) (SIDE + height + 18));
  }

  private Point2D point(int node) {
    double[] p = layout.points()[node];
    return new Point2D.Double(
        MARGIN + p[0] * (SIDE - 2 * MARGIN), MARGIN + p[1] * (SIDE - 2 * MARGIN));
  }

  private void drawLine(Graphics2D graphics, Scene.Line line) {
    Point2D from = point(line.from());
    Point2D to = point(line.to());
    double length = Math.max(1e-9, from.distance(to));
    double dx = (to.getX() - from.getX()) / length;
    double dy = (to.getY() - from.getY()) / length;
    graphics.setColor(colour(line.pen().colour()));
    graphics.setStroke(
        new BasicStroke(
            (float) line.pen().width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_MITER,
            1,
            line.pen().dashed() ? new float[] {5, 3} : null,
            0));
    graphics.draw(new Line2D.Double(from, to));
    if (length <= 3 * radius || !labelled) {
      return;
    }
    if (line.pen().arrow()) {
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
        Table.printable(line.text()),
        (from.getX() + to.getX()) / 2 + 14 * dy,
        (from.getY() + to.getY()) / 2 - 10 * dx);
  }

  private void drawNode(Graphics2D graphics, int v) {
    Mark mark = scene.marks().get(v);
    Rectangle2D box =
        new Rectangle2D.Double(
            point(v).getX() - radius, point(v).getY() - radius, 2 * radius, 2 * radius);
    graphics.setColor(colour(mark.colour()));
    graphics.fill(
        mark.square()
            ? box
            : new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight()));
    // A name is too long for its node, and goes under it.
    boolean inside =
        mark.label().length() <= 3 || mark.label().chars().allMatch(Character::isDigit);
    graphics.setColor(inside ? Color.WHITE : Color.BLACK);
    centre(
        graphics,
        labelled ? Table.printable(mark.label()) : "",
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
