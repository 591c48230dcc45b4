package org.layercut.instances.lifo;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.JsonInstance;
import org.layercut.instances.Problem;
import org.layercut.instances.ProblemType;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.geometry.CostFields;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.DumitrescuFormat;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.route.JsonFormat;
import org.layercut.instances.route.RouteBuilder;
import org.layercut.instances.route.RouteGenerator;
import org.layercut.instances.route.RouteProvider;
import org.layercut.instances.route.RouteSheets;
import org.layercut.instances.route.TsplibWriter;
import org.layercut.instances.route.Variants;
import org.layercut.instances.support.Seeds;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/** Internal. The files of the TSPPDL. */
public final class LifoFamily implements RouteProvider {
  private static final Setting<Long> REQUESTS =
      Setting.whole(
          "requests", 0, PdtspInstance.MAX_NODES, "Keeps the first requests by pickup id.");
  private static final Setting<Long> DRAWN =
      Setting.whole("requests", 1, 1000, "Requests (default 12); commodities means the same.");
  private static final int DEFAULT_REQUESTS = 12;

  @Override
  public List<Problem> problems() {
    return List.of(Problem.TSPPDL);
  }

  @Override
  public List<InstanceFormat> formats() {
    return List.of(new LkhFormat());
  }

  @Override
  public List<Setting<?>> settings() {
    return RouteSheets.settingsWith(
        Variants.PAIRING, REQUESTS, Variants.CAPACITY, DumitrescuFormat.PARTNERS);
  }

  @Override
  public List<Setting<?>> generatorSettings() {
    return List.of(
        DRAWN,
        RouteGenerator.NODES,
        RouteGenerator.COMMODITIES,
        RouteGenerator.MAX_DEMAND,
        RouteGenerator.CAPACITY);
  }

  @Override
  public boolean isImpliedBy(Settings settings) {
    return settings.has(Variants.PAIRING) || settings.has(REQUESTS);
  }

  @Override
  public Optional<Instance> derive(Source source, TextFile text, ReadOptions options) {
    return source.read(Optional.empty()) instanceof PdtspInstance graph
        ? Optional.of(pair(graph, text, options.settings()))
        : Optional.empty();
  }

  /** Random points paired at random, like the paper's; uncapacitated unless a capacity is set. */
  @Override
  public Instance generate(ProblemType problem, Settings settings, long seed) {
    Optional<Long> nodes = settings.get(RouteGenerator.NODES);
    int n =
        settings
            .get(DRAWN)
            .or(() -> settings.get(RouteGenerator.COMMODITIES))
            .or(() -> nodes.map(count -> (count - 1) / 2))
            .orElse((long) DEFAULT_REQUESTS)
            .intValue();
    if (nodes.isPresent() && (nodes.get() - 1) / 2 != n) {
      throw new InputException(nodes.get() + " nodes do not fit " + n + " requests");
    }
    Random random = Seeds.forGenerator(seed);
    boolean path = nodes.filter(count -> count % 2 == 0).isPresent();
    RouteBuilder builder =
        RouteGenerator.points(2 * n + (path ? 2 : 1), path, random)
            .closed(!path)
            .name(problem.id() + "-s" + seed);
    int most =
        settings
            .get(RouteGenerator.MAX_DEMAND)
            .orElse(settings.has(RouteGenerator.CAPACITY) ? 5L : 1L)
            .intValue();
    for (int i = 2; i <= n + 1; i++) {
      builder.commodity(i, n + i, 1L + random.nextInt(most));
    }
    settings.get(RouteGenerator.CAPACITY).ifPresent(builder::capacity);
    return LifoInstance.of(builder.build());
  }

  @Override
  public String write(Instance instance, boolean json) {
    LifoInstance lifo = (LifoInstance) instance;
    return json || !lifo.stops().closed() || !TsplibWriter.holds(lifo.stops())
        ? JsonInstance.write(Problem.TSPPDL, JsonFormat.fields(lifo.stops()))
        : LkhFormat.write(lifo);
  }

  static LifoInstance pair(PdtspInstance graph, TextFile text, Settings settings) {
    List<Commodity> requests =
        settings
            .get(Variants.PAIRING)
            .map(
                file -> {
                  if (!graph.commodities().isEmpty() || !graph.precedences().isEmpty()) {
                    throw text.error(
                        1, "has requests or precedences of its own, so it takes no pairing");
                  }
                  return Pairing.read(text.companion(file), graph.size() - 1);
                })
            .orElseGet(() -> text.blame(1, () -> LifoInstance.requestsOf(graph)));
    long kept = settings.get(REQUESTS).orElse((long) requests.size());
    if (kept > requests.size()) {
      throw text.error(1, "has " + requests.size() + " requests, so " + kept + " cannot be kept");
    }
    settings
        .get(Variants.PAIRING)
        .ifPresent(
            file -> FileMessages.convention(text, "pairing", TextFile.stem(TextFile.path(file))));
    settings
        .get(REQUESTS)
        .ifPresent(count -> FileMessages.convention(text, "requests", count.toString()));
    return LifoInstance.of(
        graph,
        requests.stream()
            .sorted(Comparator.comparingInt(k -> graph.id(k.source())))
            .limit(kept)
            .toList());
  }

  @Override
  public Instance read(JsonInstance document) {
    document.allowOnly(JsonFormat.FIELDS);
    return pair(
        JsonFormat.read(
            document, Problem.MPDTSP, CostFields.read(document.root(), "costs"), Optional.empty()),
        document.text(),
        document.settings());
  }
}
