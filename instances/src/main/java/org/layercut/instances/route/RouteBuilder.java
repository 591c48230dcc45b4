package org.layercut.instances.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.geometry.Costs;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.instances.support.Digraph;
import org.layercut.instances.support.Names;

/**
 * Collects and validates the parts of a {@link PdtspInstance} as files give them: nodes are named
 * by their ids, and errors point to lines. By default the route is a path from the first node to
 * the last.
 */
public final class RouteBuilder {
  /** A precedence between two ids, with the goods that cause it and its line in a file. */
  private record Link(
      int from,
      int to,
      long quantity,
      int line,
      BiFunction<Integer, String, InputException> errors) {
    InputException error(String cause) {
      return errors.apply(line, cause);
    }
  }

  /** The validated parts. A site is a node's place in the costs. */
  public record Parts(
      String name,
      Problem problem,
      Costs costs,
      boolean closed,
      int[] sites,
      int[] ids,
      List<Commodity> commodities,
      List<Precedence> precedences,
      OptionalLong capacity,
      Map<Integer, String> names,
      Optional<PdtspInstance> original) {}

  final Costs costs;
  private String name = "instance";
  int[] ids;
  private final Map<Integer, String> names = new HashMap<>();
  private Optional<TextFile> file = Optional.empty();
  private boolean closed;
  private OptionalLong capacity = OptionalLong.empty();
  private int endSite;
  private @Nullable Problem problem;
  private @Nullable PdtspInstance original;
  private final List<Link> links = new ArrayList<>();
  private final Map<Integer, Integer> nodeOf = new HashMap<>();
  private BiFunction<Integer, String, InputException> errors =
      (line, cause) -> new InputException(cause);
  private int line = 1;

  public RouteBuilder(Costs costs) {
    this.costs = costs;
    ids = IntStream.rangeClosed(1, costs.size()).toArray();
    endSite = costs.size() - 1;
  }

  public RouteBuilder name(String value) {
    name = value;
    return this;
  }

  /**
   * Makes the route a tour that returns to the first node. Goods for that node arrive at the end.
   */
  public RouteBuilder closed(boolean value) {
    closed = value;
    return this;
  }

  public RouteBuilder capacity(long value) {
    if (value < 0) {
      throw error("the capacity is negative");
    }
    capacity = OptionalLong.of(value);
    return this;
  }

  public RouteBuilder commodity(int source, int destination, long quantity) {
    if (quantity < 1 || quantity > PdtspInstance.MAX_QUANTITY) {
      throw error(
          "a quantity must be from 1 to " + PdtspInstance.MAX_QUANTITY + ", not " + quantity);
    }
    links.add(new Link(source, destination, quantity, line, errors));
    return this;
  }

  public RouteBuilder precedence(int before, int after) {
    links.add(new Link(before, after, 0, line, errors));
    return this;
  }

  /** The instance; an {@link InputException} if its parts contradict each other. */
  public PdtspInstance build() {
    int[] sites = sites();
    if (sites.length < 2 || costs.size() < 1 || costs.size() > PdtspInstance.MAX_NODES) {
      throw error(
          "an instance needs a start and an end, and at most "
              + PdtspInstance.MAX_NODES
              + " nodes");
    }
    // Doubles add whole numbers exactly up to 2^53.
    if (!(costs.magnitude() * sites.length <= 0x1p53)) {
      throw error(
          "the costs are too large to add exactly: nodes times the largest cost must stay under"
              + " 2^53");
    }
    nodeOf.clear();
    for (int node = 0; node < costs.size(); node++) {
      if (nodeOf.put(ids[sites[node]], node) != null) {
        throw error("node id " + ids[sites[node]] + " is used twice");
      }
    }
    links.forEach(this::requireForward);
    requireAcyclic();
    return new PdtspInstance(
        new Parts(
            name,
            problem(),
            costs,
            closed,
            sites,
            Arrays.stream(sites).map(site -> ids[site]).toArray(),
            commodities(),
            precedences(),
            capacity,
            Map.copyOf(names),
            Optional.ofNullable(original)));
  }

  /** Names the instance after a file, and lets errors point into it. */
  public RouteBuilder from(TextFile text) {
    file = Optional.of(text);
    return in(text).name(text.stem());
  }

  /** The file that the next parts come from. */
  RouteBuilder in(TextFile text) {
    errors = text::error;
    return this;
  }

  /** The name of each site, or none. The ids have to be set before. */
  public RouteBuilder names(List<String> values) {
    if (!values.isEmpty() && values.size() != ids.length) {
      throw error(ids.length + " nodes need as many names, not " + values.size());
    }
    names.clear();
    IntStream.range(0, values.size()).forEach(site -> names.put(ids[site], values.get(site)));
    return this;
  }

  /** The file that the instance comes from, for its reader's remarks. */
  Optional<TextFile> file() {
    return file;
  }

  private String label(int id) {
    return Optional.ofNullable(names.get(id)).map(Names::quote).orElse(String.valueOf(id));
  }

  /** The line that the next parts come from. */
  public RouteBuilder at(int number) {
    line = number;
    return this;
  }

  public RouteBuilder ids(int[] values) {
    ids = values.clone();
    return this;
  }

  /** A builder for the same graph with another site first. */
  RouteBuilder startingAt(int site) {
    int[] order =
        IntStream.concat(
                IntStream.of(site), IntStream.range(0, ids.length).filter(other -> other != site))
            .toArray();
    RouteBuilder moved =
        new RouteBuilder(costs.select(order))
            .name(name)
            .at(line)
            .ids(Arrays.stream(order).map(other -> ids[other]).toArray());
    moved.errors = errors;
    moved.file = file;
    moved.names.putAll(names);
    return moved;
  }

  RouteBuilder endAt(int site) {
    endSite = site;
    return this;
  }

  /** With null, the parts decide the problem. */
  public RouteBuilder problem(@Nullable Problem value) {
    problem = value;
    return this;
  }

  /** The instance whose problem, warnings and variant this one keeps; null once it differs. */
  public RouteBuilder copyOf(@Nullable PdtspInstance same) {
    original = same;
    return problem(same == null ? null : same.problem());
  }

  public boolean isClosed() {
    return closed;
  }

  /** The id of each site. */
  public int[] ids() {
    return ids.clone();
  }

  /** Keeps only the order that the commodities impose. */
  void dropLoads() {
    if (capacity.isPresent() || links.stream().anyMatch(link -> link.quantity > 0)) {
      file.ifPresent(text -> FileMessages.convention(text, "loads", "dropped"));
    }
    links.replaceAll(link -> new Link(link.from, link.to, 0, link.line, link.errors));
    capacity = OptionalLong.empty();
  }

  Problem problem() {
    if (problem != null) {
      return problem;
    }
    if (capacity.isPresent() || links.stream().anyMatch(link -> link.quantity > 0)) {
      return Problem.MPDTSP;
    }
    return closed && links.isEmpty() ? Problem.TSP : Problem.SOP;
  }

  /** The place in the file of each node; the end of the route comes last. */
  private int[] sites() {
    IntStream inner = IntStream.range(0, costs.size()).filter(site -> closed || site != endSite);
    return IntStream.concat(inner, IntStream.of(closed ? 0 : endSite)).toArray();
  }

  private List<Commodity> commodities() {
    return links.stream()
        .filter(link -> link.quantity > 0)
        .map(link -> new Commodity(tail(link), head(link), link.quantity))
        .toList();
  }

  private List<Precedence> precedences() {
    return links.stream()
        .filter(link -> link.quantity == 0)
        .map(link -> new Precedence(tail(link), head(link)))
        .toList();
  }

  public InputException error(String cause) {
    return errors.apply(line, cause);
  }

  private int tail(Link link) {
    return node(link.from, link);
  }

  private int head(Link link) {
    return closed && link.to == ids[0] ? costs.size() : node(link.to, link);
  }

  private int node(int id, Link link) {
    Integer node = nodeOf.get(id);
    if (node == null) {
      throw link.error("there is no node " + id);
    }
    return node;
  }

  private void requireForward(Link link) {
    String cause = "precedence cycle: node " + label(link.from) + " must precede ";
    if (tail(link) == head(link)) {
      throw link.error(cause + "itself");
    }
    if (head(link) == 0) {
      throw link.error(cause + label(link.to) + ", where the route starts");
    }
    if (!closed && tail(link) == costs.size() - 1) {
      throw link.error(cause + label(link.to) + ", but the route ends at " + label(link.from));
    }
  }

  private void requireAcyclic() {
    int[] tails = links.stream().mapToInt(this::tail).toArray();
    int[] heads = links.stream().mapToInt(this::head).toArray();
    int[] cycle = new Digraph(costs.size() + 1, tails, heads).cycle();
    if (cycle.length > 0) {
      String nodes =
          Arrays.stream(cycle)
              .limit(20)
              .mapToObj(arc -> label(links.get(arc).from) + " before ")
              .collect(Collectors.joining());
      throw Arrays.stream(cycle)
          .mapToObj(links::get)
          .max(Comparator.comparingInt(Link::line))
          .orElseThrow()
          .error(
              "precedence cycle: "
                  + nodes
                  + (cycle.length > 20 ? "... " : "")
                  + label(links.get(cycle[0]).from));
    }
  }
}
