package org.layercut.instances.steiner;

import java.util.Arrays;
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
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;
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
  private static final Set<String> IGNORED =
      Set.of(
          "COMMENT",
          "COMMENTS",
          "DRAWING",
          "TREE",
          "TREEDECOMPOSITION",
          "SOLUTIONS",
          "BESTSOLUTION",
          "FINALSOLUTION",
          "RUN");

  /** By a pattern on a line in upper case, the problem that it belongs to. */
  private static final Map<String, String> OTHER_PROBLEMS =
      Map.of(
          "(A|ARCS)\\s.*", "the directed Steiner arborescence",
          "E(\\s++\\d++){2}|T\\s++\\d++\\s++\\S++", "the maximum-weight connected subgraph (MWCS)",
          "SECTION\\s++NODEWEIGHTS.*", "the node-weighted Steiner tree",
          "SECTION\\s++MAXIMUMDEGREES.*", "the degree-constrained Steiner tree",
          "(HOPLIMIT|BUDGET)\\s.*|SECTION\\s++(HOP|BUDGET).*",
              "the Steiner tree with a limit on hops or a budget",
          "(G|GROUPS)\\s.*", "the group Steiner tree",
          "OBSTACLES\\s.*|SECTION\\s++OBSTACLES.*", "the obstacle-avoiding Steiner tree");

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
    warnOfPresolve(text);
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
    if (terminals.isEmpty() && Arrays.stream(prizes).allMatch(prize -> prize == 0)) {
      text.warn(1, "has no terminal and no prize, so the empty tree is best");
    }
    Numbers places = of.apply("DD");
    double[][] points = new double[places.size() == 3 * n ? n : 0][2];
    for (int k = 0; k < 3 * points.length; k += 3) {
      points[vertex(places, k, n)] = new double[] {places.get(k + 1), places.get(k + 2)};
    }
    options
        .settings()
        .get(SteinerFamily.HUB_COST)
        .ifPresent(cost -> FileMessages.convention(text, "hub-cost", Decimals.exact(cost)));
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
              boolean fits = numbers != null && words.length == 1 + WIDTHS.getOrDefault(key, 0);
              if (key.equals("SECTION") || (reading[0] && !fits)) {
                refuseOtherProblems(text, line, rows);
              }
              if (key.equals("SECTION")) {
                String section = words.length > 1 ? words[1].toUpperCase(Locale.ROOT) : "";
                if (!SECTIONS.contains(section)
                    && !IGNORED.contains(section)
                    && !section.equals("PRESOLVE")) {
                  throw text.error(
                      line.number(),
                      "the SECTION " + Names.quote(section) + " belongs to another problem");
                }
                reading[0] = SECTIONS.contains(section);
              } else if (key.equals("END") || key.equals("EOF")) {
                reading[0] = false;
              } else if (numbers != null && reading[0]) {
                if (!fits) {
                  throw text.error(line.number(), key + " needs " + WIDTHS.get(key) + " numbers");
                }
                numbers.append(
                    new TextFile.Line(line.number(), line.text().substring(words[0].length())));
              } else if (reading[0] && !key.matches("D+|C")) {
                throw text.error(
                    line.number(),
                    Names.unknown("keyword", words[0], new TreeSet<>(WIDTHS.keySet())));
              }
            });
    return rows;
  }

  /**
   * An edge without a cost, or a terminal with a weight, is a slip if whole ones came before it.
   */
  private static void refuseOtherProblems(
      TextFile text, TextFile.Line line, Map<String, Numbers> rows) {
    Numbers earlier = rows.get(line.words()[0].toUpperCase(Locale.ROOT));
    OTHER_PROBLEMS.forEach(
        (pattern, problem) -> {
          if ((earlier == null || earlier.size() == 0)
              && line.text().toUpperCase(Locale.ROOT).matches(pattern)) {
            throw FileMessages.otherProblem(text, line.number(), problem);
          }
        });
  }

  /** A presolved file notes the cost of the edges that it no longer has. */
  private static void warnOfPresolve(TextFile text) {
    text.lines()
        .filter(line -> line.text().regionMatches(true, 0, "FIXED", 0, "FIXED".length()))
        .filter(line -> line.words().length == 2 && Decimals.parse(line.words()[1]) > 0)
        .findFirst()
        .ifPresent(
            line ->
                text.warn(
                    line.number(),
                    "the objective leaves out the "
                        + line.words()[1]
                        + " that presolving has fixed; add it to compare with the original graph"));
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
