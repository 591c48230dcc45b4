package org.layercut.instances.steiner;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.JsonInstance;
import org.layercut.instances.Problem;
import org.layercut.instances.ProblemProvider;
import org.layercut.instances.ProblemType;
import org.layercut.instances.Solution;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.picture.Picture;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Seeds;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/** Internal. The files of the prize-collecting and the hub Steiner tree. */
public final class SteinerFamily implements ProblemProvider {
  private static final Setting<Double> DISCOUNT =
      Setting.number("discount", 0, 1, "The share of the price that is paid between hubs.");
  static final Setting<Double> HUB_COST =
      Setting.number("hub-cost", 0, 1e15, "The cost of every hub.");
  private static final Setting<Long> NODES =
      Setting.whole("nodes", 1, 1000, "Vertices of the complete graph (default 30).");
  private static final double SIDE = 1000;

  @Override
  public List<Problem> problems() {
    return List.of(Problem.HSTT, Problem.PCST);
  }

  @Override
  public List<InstanceFormat> formats() {
    return List.of(new SteinLibFormat());
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(DISCOUNT, HUB_COST);
  }

  @Override
  public List<Setting<?>> generatorSettings() {
    return List.of(NODES, DISCOUNT, HUB_COST);
  }

  /**
   * Points in a square. Every other one is a terminal or has a prize, of up to twice the mean
   * spacing.
   */
  @Override
  public Instance generate(ProblemType problem, Settings settings, long seed) {
    Random random = Seeds.forGenerator(seed);
    int n = settings.get(NODES).orElse(30L).intValue();
    Sites sites = Sites.of(Tables.of(n, 2, (v, axis) -> random.nextInt((int) SIDE)));
    double spacing = SIDE / Math.sqrt(n);
    List<Edge> edges =
        IntStream.range(0, n * n)
            .filter(k -> k / n < k % n)
            .mapToObj(k -> new Edge(k / n, k % n, Math.ceil(sites.distance(k / n, k % n))))
            .toList();
    PcstInstance prized =
        new PcstInstance(
            problem.id() + "-s" + seed,
            new SteinerGraph(n, edges, sites),
            IntStream.range(0, n)
                .mapToDouble(v -> v % 2 == 1 ? 0 : Math.ceil(2 * spacing * random.nextDouble()))
                .toArray(),
            Set.of());
    Map<String, String> chosen =
        new HashMap<>(
            problem == Problem.HSTT
                ? Map.of(
                    DISCOUNT.key(), "0.25", HUB_COST.key(), Decimals.exact(Math.rint(spacing / 2)))
                : Map.of());
    chosen.putAll(settings.values());
    return as(Optional.of(Problem.of(problem)), prized, new Settings(chosen));
  }

  /** SteinLib has no room for hubs, so this is always JSON. */
  @Override
  public String write(Instance instance, boolean json) {
    TreeInstance own = (TreeInstance) instance;
    int n = own.graph().size();
    Map<String, Object> fields =
        Json.object("vertices", n, "terminals", own.terminals().stream().map(v -> v + 1).toList());
    if (own instanceof HubTreeInstance hubs) {
      fields.putAll(
          Json.object(
              "discount",
              hubs.discount(),
              "hubCosts",
              IntStream.range(0, n).mapToDouble(hubs::hubCost).toArray()));
    } else {
      fields.put(
          "prizes", IntStream.range(0, n).mapToDouble(((PcstInstance) own)::prize).toArray());
    }
    own.graph().sites().write(fields);
    fields.put(
        "edges",
        own.graph().edges().stream()
            .map(edge -> new double[] {edge.a() + 1, edge.b() + 1, edge.cost()})
            .toList());
    return JsonInstance.write(own.problem(), fields);
  }

  @Override
  public Picture picture(Instance instance) {
    return new TreePicture((TreeInstance) instance);
  }

  @Override
  public Solution solution(Instance instance, JsonValue fields) {
    List<List<Integer>> edges =
        fields.get("edges").items().stream()
            .map(pair -> pair.items(2).stream().map(JsonValue::id).toList())
            .toList();
    return new SteinerTree(
        fields
            .find("vertices")
            .map(JsonValue::ids)
            .orElseGet(() -> edges.stream().flatMap(List::stream).distinct().toList()),
        edges,
        fields.find("hubs").map(JsonValue::ids).orElse(List.of()));
  }

  /** As a hub Steiner tree, a vertex with a prize is a terminal. */
  static TreeInstance as(Optional<Problem> asked, PcstInstance prized, Settings settings) {
    boolean hubs = settings.has(DISCOUNT) || settings.has(HUB_COST);
    if (asked.orElse(hubs ? Problem.HSTT : Problem.PCST) == Problem.PCST) {
      if (hubs) {
        throw new InputException("a pcst has no hubs; use --problem hstt");
      }
      return prized;
    }
    int n = prized.graph().size();
    double cost =
        settings
            .get(HUB_COST)
            .orElseThrow(() -> new InputException("states no hub costs; give --set hub-cost=COST"));
    return new HubTreeInstance(
        prized.name(),
        prized.graph(),
        IntStream.range(0, n)
            .filter(v -> prized.prize(v) > 0 || prized.terminals().contains(v))
            .boxed()
            .collect(Collectors.toSet()),
        DoubleStream.generate(() -> cost).limit(n).toArray(),
        settings
            .get(DISCOUNT)
            .orElseThrow(
                () -> new InputException("states no discount; give --set discount=SHARE")));
  }

  @Override
  public Instance read(JsonInstance document) {
    boolean hubs = document.stated() == Problem.HSTT;
    document.allowOnly(
        Stream.concat(
                Stream.of("vertices", "edges", "terminals", "names", "coordinates"),
                hubs ? Stream.of("discount", "hubCosts") : Stream.of("prizes"))
            .toList());
    JsonValue root = document.root();
    Settings settings = document.settings();
    int n = (int) root.get("vertices").whole(1, SteinerGraph.MAX_VERTICES);
    List<Edge> edges =
        root.get("edges").items().stream()
            .map(edge -> edge.items(3))
            .map(
                e ->
                    new Edge(
                        (int) e.get(0).whole(1, n) - 1,
                        (int) e.get(1).whole(1, n) - 1,
                        e.get(2).number()))
            .toList();
    Set<Integer> terminals =
        root.itemsOf("terminals").stream()
            .map(id -> (int) id.whole(1, n) - 1)
            .collect(Collectors.toSet());
    Sites sites = Sites.read(root, n);
    String name = document.name();
    if (!hubs || document.problem() == Problem.PCST) {
      double[] prizes = root.find("prizes").map(list -> list.numbers(n)).orElse(new double[n]);
      return document
          .text()
          .blame(
              root.line(),
              () ->
                  as(
                      document.options().problem(),
                      new PcstInstance(name, new SteinerGraph(n, edges, sites), prizes, terminals),
                      settings));
    }
    double[] costs =
        settings
            .get(HUB_COST)
            .map(cost -> DoubleStream.generate(() -> cost).limit(n).toArray())
            .orElseGet(() -> root.get("hubCosts").numbers(n));
    double discount = settings.get(DISCOUNT).orElseGet(() -> root.get("discount").number());
    return document
        .text()
        .blame(
            root.line(),
            () ->
                new HubTreeInstance(
                    name, new SteinerGraph(n, edges, sites), terminals, costs, discount));
  }
}
