package org.layercut.instances.lifo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.instances.Api;
import org.layercut.instances.BuiltInInstance;
import org.layercut.instances.ForbiddenArcs;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.io.Json;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspBuilder;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.instances.route.RouteInstance;
import org.layercut.instances.support.Digest;

/**
 * An instance of the TSPPDL (Cordeau et al. 2010, 2): only the goods that were loaded last can be
 * delivered. The nodes of {@link #stops} are the paper's: 0, the pickups 1 to n, their deliveries n
 * + 1 to 2n, and the end.
 */
@Api
public final class LifoInstance extends BuiltInInstance implements RouteInstance {
  private final PdtspInstance stops;

  private LifoInstance(PdtspInstance stops) {
    this.stops = stops;
  }

  /**
   * The same requests under LIFO loading. The nodes keep their ids, but are renumbered as described
   * above, with the pickups in the order of their ids.
   *
   * @param paired its commodities are the requests; a precedence between customers is one of
   *     quantity 1
   * @throws InputException unless each customer is in exactly one request, and the depots in none
   */
  public static LifoInstance of(PdtspInstance paired) {
    return of(paired, requestsOf(paired));
  }

  /** Some requests among the nodes of a graph, whose capacity is kept. */
  static LifoInstance of(PdtspInstance graph, List<Commodity> requests) {
    List<Commodity> sorted =
        requests.stream().sorted(Comparator.comparingInt(k -> graph.id(k.source()))).toList();
    PdtspBuilder builder =
        graph.select(
            IntStream.concat(
                    sorted.stream().mapToInt(Commodity::source),
                    sorted.stream().mapToInt(Commodity::destination))
                .toArray());
    for (int k = 1; k <= sorted.size(); k++) {
      builder.add(new Commodity(k, sorted.size() + k, sorted.get(k - 1).quantity()));
    }
    graph.capacity().ifPresent(builder::capacity);
    return new LifoInstance(builder.build());
  }

  static List<Commodity> requestsOf(PdtspInstance paired) {
    int end = paired.size() - 1;
    List<Commodity> requests = new ArrayList<>(paired.commodities());
    Set<Precedence> known =
        requests.stream()
            .map(k -> new Precedence(k.source(), k.destination()))
            .collect(Collectors.toCollection(HashSet::new));
    for (Precedence pair : paired.precedences()) {
      if (pair.before() != 0 && pair.after() != end && known.add(pair)) {
        requests.add(new Commodity(pair.before(), pair.after(), 1));
      }
    }
    int[] counts = new int[end + 1];
    for (Commodity request : requests) {
      counts[request.source()]++;
      counts[request.destination()]++;
    }
    for (int node = 0; node <= end; node++) {
      if (counts[node] != (node == 0 || node == end ? 0 : 1)) {
        throw new InputException(
            "LIFO loading needs each customer in one request and the depots in none, but node "
                + paired.names().getOrDefault(paired.id(node), String.valueOf(paired.id(node)))
                + " is in "
                + counts[node]
                + (requests.isEmpty()
                    ? "; a graph needs --set pairing=FILE, and a CSV --set orders=FILE"
                    : ""));
      }
    }
    return requests;
  }

  /** The number of pairs of a pickup and a delivery: the paper's n. */
  public int requests() {
    return stops.commodities().size();
  }

  @Override
  public PdtspInstance stops() {
    return stops;
  }

  @Override
  public String name() {
    return stops.name();
  }

  @Override
  public Problem problem() {
    return Problem.TSPPDL;
  }

  @Override
  public boolean hasIntegerCosts() {
    return stops.hasIntegerCosts();
  }

  @Override
  public String variant() {
    return withConventions(stops.variant());
  }

  @Override
  public Map<Integer, String> names() {
    return stops.names();
  }

  @Override
  protected double ceiling() {
    return ForbiddenArcs.ceiling(stops);
  }

  @Override
  protected Map<String, Object> sizes() {
    return Json.object(
        "nodes",
        stops.costs().size(),
        "requests",
        requests(),
        "capacity",
        stops.capacity().stream().boxed().findAny(),
        "forbiddenArcs",
        stops.costs().forbiddenArcs());
  }

  @Override
  public String fingerprint() {
    return new Digest().add(problem().id()).add(stops.fingerprint()).finish();
  }

  @Override
  public Verdict check(Solution solution) {
    Verdict verdict = stops.check(solution);
    if (!verdict.feasible()) {
      return verdict;
    }
    Deque<Integer> stack = new ArrayDeque<>();
    int[] path = stops.path((Route) solution);
    for (int p = 1; p < path.length - 1; p++) {
      if (path[p] <= requests()) {
        stack.push(path[p]);
        continue;
      }
      int top = stack.pop();
      if (top != path[p] - requests()) {
        return Verdict.reject(
            "the goods for node "
                + stops.id(path[p])
                + " lie under those from node "
                + stops.id(top));
      }
    }
    return verdict;
  }
}
