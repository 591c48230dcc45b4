package org.layercut.instances.steiner;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Names;

/** SteinLib's sections of a graph, its terminals or prizes, and its coordinates. */
final class SteinLibFormat implements InstanceFormat {
  private static final Pattern START =
      Pattern.compile("(?i)33D32945.*|SECTION\\s++(GRAPH|COMMENTS?)");

  /** By keyword, how many numbers follow it. */
  private static final Map<String, Integer> WIDTHS =
      Map.of(
          "NODES",
          1,
          "EDGES",
          1,
          "E",
          3,
          "TERMINALS",
          1,
          "T",
          1,
          "TP",
          2,
          "ROOT",
          1,
          "ROOTP",
          1,
          "DD",
          3);

  private static final Set<String> SECTIONS = Set.of("GRAPH", "TERMINALS", "COORDINATES");
  private static final Set<String> IGNORED = Set.of("COMMENT", "COMMENTS", "DRAWING");

  @Override
  public String name() {
    return "steinlib";
  }

  @Override
  public String description() {
    return "SteinLib's graphs with terminals or prizes";
  }

  @Override
  public boolean recognises(TextFile text) {
    return text.lines().limit(20).anyMatch(line -> START.matcher(line.text()).matches());
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    Map<String, Numbers> rows = rows(text);
    Function<String, Numbers> of = key -> Objects.requireNonNull(rows.get(key));
    int n = of.apply("NODES").count(0, "Nodes", SteinerGraph.MAX_VERTICES);
    of.apply("NODES").requireSize(1, "one graph");
    Numbers links = of.apply("E");
    requireCount(of.apply("EDGES"), links.size() / 3, 0, "edges");
    List<Edge> edges =
        IntStream.range(0, links.size() / 3)
            .mapToObj(
                k ->
                    new Edge(
                        vertex(links, 3 * k, n),
                        vertex(links, 3 * k + 1, n),
                        amount(links, 3 * k + 2)))
            .toList();
    Set<Integer> terminals = new TreeSet<>();
    Stream.of("T", "ROOT", "ROOTP")
        .map(of)
        .forEach(
            ids -> IntStream.range(0, ids.size()).forEach(k -> terminals.add(vertex(ids, k, n))));
    Numbers prized = of.apply("TP");
    if (of.apply("TERMINALS").size() == 0) {
      throw text.error(1, "the SECTION Terminals, or its count, is missing");
    }
    requireCount(
        of.apply("TERMINALS"),
        of.apply("T").size() + prized.size() / 2,
        of.apply("ROOTP").size(),
        "terminals");
    double[] prizes = new double[n];
    for (int k = 0; k < prized.size(); k += 2) {
      if (prizes[vertex(prized, k, n)] > 0) {
        throw prized.error(k, "a second prize for this vertex");
      }
      prizes[vertex(prized, k, n)] = amount(prized, k + 1);
    }
    Numbers places = of.apply("DD");
    double[][] points = new double[places.size() == 3 * n ? n : 0][2];
    for (int k = 0; k < 3 * points.length; k += 3) {
      points[vertex(places, k, n)] = new double[] {places.get(k + 1), places.get(k + 2)};
    }
    return text.blame(
        1,
        () ->
            SteinerFamily.as(
                options.problem(),
                new PcstInstance(
                    text.stem(), new SteinerGraph(n, edges, Sites.of(points)), prizes, terminals),
                options.settings()));
  }

  /** All numbers that follow each keyword. */
  private static Map<String, Numbers> rows(TextFile text) {
    Map<String, Numbers> rows = new HashMap<>();
    WIDTHS.keySet().forEach(key -> rows.put(key, new Numbers(text, "a line " + key, 1)));
    boolean[] reading = {false};
    text.lines()
        .forEachOrdered(
            line -> {
              String[] words = line.words();
              String key = words[0].toUpperCase(Locale.ROOT);
              Numbers numbers = rows.get(key);
              if (key.equals("SECTION")) {
                String section = words.length > 1 ? words[1].toUpperCase(Locale.ROOT) : "";
                if (!SECTIONS.contains(section) && !IGNORED.contains(section)) {
                  throw text.error(
                      line.number(),
                      "the SECTION " + Names.quote(section) + " belongs to another problem");
                }
                reading[0] = SECTIONS.contains(section);
              } else if (key.equals("END") || key.equals("EOF")) {
                reading[0] = false;
              } else if (numbers != null && reading[0]) {
                if (words.length != 1 + WIDTHS.getOrDefault(key, 0)) {
                  throw text.error(line.number(), key + " needs " + WIDTHS.get(key) + " numbers");
                }
                numbers.append(
                    new TextFile.Line(line.number(), line.text().substring(words[0].length())));
              } else if (reading[0] && !key.matches("D+")) {
                throw text.error(
                    line.number(),
                    Names.unknown("keyword", words[0], new TreeSet<>(WIDTHS.keySet())));
              }
            });
    return rows;
  }

  /** Files differ on whether their count includes a root. */
  private static void requireCount(Numbers declared, int found, int roots, String what) {
    if (declared.size() != 1 || (declared.get(0) != found && declared.get(0) != found + roots)) {
      throw declared.error(0, "found " + found + " " + what + ", which is not the declared number");
    }
  }

  private static int vertex(Numbers numbers, int index, int n) {
    return (int) numbers.whole(index, "a vertex", 1, n) - 1;
  }

  private static double amount(Numbers numbers, int index) {
    if (numbers.get(index) < 0) {
      throw numbers.error(index, "costs and prizes must not be negative");
    }
    return numbers.get(index);
  }
}
