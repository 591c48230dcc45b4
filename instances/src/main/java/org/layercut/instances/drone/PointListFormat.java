package org.layercut.instances.drone;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/**
 * The files of Agatz, Bouman and Schmidt, and Poikonen's: C comments, the node count, and a line of
 * x, y and a name for each node. Agatz's start with the truck's and the drone's time per distance.
 */
record PointListFormat(boolean agatz) implements InstanceFormat {
  private static final Pattern RESTRICTION =
      Pattern.compile("(?im)^\\s*+#\\s*+(NOVISIT|MAXFLY(?!\\s*+Infinity))");
  private static final int LARGEST_UNSCALED = 40;
  private static final double POIKONEN_SCALE = 100;
  private static final double FEW_UNITS = 5;

  @Override
  public String name() {
    return agatz ? "agatz" : "poikonen";
  }

  @Override
  public String description() {
    return (agatz ? "Truck and drone pace, node count" : "Node count")
        + ", then x, y and name per node";
  }

  @Override
  public boolean recognises(TextFile text) {
    List<String[]> lines =
        text.withoutBlockComments().lines().limit(5).map(TextFile.Line::words).toList();
    int lone =
        (int)
            lines.stream()
                .takeWhile(words -> words.length == 1 && !Double.isNaN(Decimals.parse(words[0])))
                .count();
    return lone == (agatz ? 3 : 1)
        && lines.size() > lone
        && lines.get(lone).length >= 2
        && (text.text().contains("/*")
            || (lines.get(lone).length == 3 && Double.isNaN(Decimals.parse(lines.get(lone)[2]))));
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    Settings settings = options.settings();
    Matcher restriction = RESTRICTION.matcher(text.text());
    if (restriction.find()) {
      throw text.error(
          (int) text.text().substring(0, restriction.end()).lines().count(),
          "#"
              + restriction.group(1)
              + " restricts the drone in a way that layercut does not model; --set range limits a sortie's time");
    }
    int head = agatz ? 3 : 1;
    Numbers numbers = new Numbers(text, "the node list", 1);
    text.withoutBlockComments()
        .lines()
        .forEachOrdered(
            line -> {
              int wanted = numbers.size() < head ? 1 : 2;
              String[] words = line.words();
              if (words.length < wanted || (wanted == 1 && words.length > 1)) {
                throw text.error(
                    line.number(),
                    wanted == 1 ? "expected one number" : "expected x, y and a name");
              }
              numbers.append(
                  new TextFile.Line(line.number(), String.join(" ", Arrays.copyOf(words, wanted))));
            });
    int n = numbers.count(head - 1, "the node count", DroneInstance.MAX_NODES);
    numbers.requireSize(head + 2L * n, n + " nodes");
    double[][] points = Tables.of(n, 2, (v, axis) -> numbers.get(head + 2 * v + axis));
    if (agatz && !(numbers.get(0) > 0 && numbers.get(1) > 0)) {
      throw numbers.error(0, "the times per distance must be positive");
    }
    Terrain terrain =
        agatz
            ? new Terrain(
                    points,
                    false,
                    "none",
                    numbers.get(0) * settings.get(Terrain.SCALE).orElse(1.0),
                    numbers.get(0) / numbers.get(1))
                .with(settings.without(Terrain.SCALE))
            : new Terrain(
                    points,
                    true,
                    "floor",
                    n > LARGEST_UNSCALED ? POIKONEN_SCALE : 1,
                    Terrain.DEFAULT_RATIO)
                .with(settings);
    if (!agatz
        && settings.get(Terrain.ROUNDING).isEmpty()
        && settings.get(Terrain.SCALE).isEmpty()
        && IntStream.range(0, n).allMatch(v -> terrain.drone(0, v) <= FEW_UNITS)
        && !Tables.isWhole(points)) {
      text.warn(
          1,
          "the times are so short that rounding them down decides the tour; --set rounding=none keeps them");
    }
    return text.blame(
        1, () -> DroneFamily.withRules(DroneInstance.of(text.stem(), terrain), settings));
  }
}
