package org.layercut.instances.timedependent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.JsonInstance;
import org.layercut.instances.Problem;
import org.layercut.instances.ProblemType;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.geometry.CostFields;
import org.layercut.instances.geometry.CostMatrix;
import org.layercut.instances.geometry.Costs;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.picture.Picture;
import org.layercut.instances.route.JsonFormat;
import org.layercut.instances.route.RouteGenerator;
import org.layercut.instances.route.RouteProvider;
import org.layercut.instances.route.RouteSheets;
import org.layercut.instances.route.RouteTable;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/** Internal. The files of the TD-TSP, TD-TSPTW and TD-SOP. */
public final class TimeDependentFamily implements RouteProvider {
  static final Setting<String> WEIGHTS =
      Setting.choice(
          "weights",
          Arrays.stream(Weights.values()).map(Weights::id).toList(),
          "How one matrix becomes costs by position (default deliveryman; constant with the windows of a CSV or of LKH's).");
  private static final String TABLES = "costsByPosition";
  private static final List<String> FIELDS =
      List.of(
          "closed",
          "ids",
          "names",
          "costs",
          "coordinates",
          "metric",
          "precedences",
          "weights",
          TABLES,
          "windows");

  @Override
  public List<Problem> problems() {
    return List.of(Problem.TDTSP, Problem.TDTSPTW, Problem.TDSOP);
  }

  @Override
  public List<InstanceFormat> formats() {
    return List.of(new DumasFormat(), new LkhWindows());
  }

  @Override
  public List<Setting<?>> settings() {
    return RouteSheets.settingsWith(WEIGHTS, RouteSheets.WINDOWS);
  }

  @Override
  public List<Setting<?>> generatorSettings() {
    return List.of(
        RouteGenerator.NODES, RouteGenerator.COMMODITIES, WindowGenerator.WIDTH, WEIGHTS);
  }

  @Override
  public boolean isImpliedBy(Settings settings) {
    return settings.has(WEIGHTS) || settings.has(RouteSheets.WINDOWS);
  }

  @Override
  public Optional<Instance> derive(Source source, TextFile text, ReadOptions options) {
    if (options.format().orElse("route-csv").equals("route-csv")
        && new RouteSheets().recognises(text)) {
      return Optional.of(fromTable(text, options));
    }
    if (!(source.read(
            options.problem().map(asked -> asked == Problem.TDSOP ? Problem.SOP : Problem.TSP))
        instanceof PdtspInstance stops)) {
      return Optional.empty();
    }
    return Optional.of(
        text.blame(
            1,
            () ->
                as(
                    options.problem(),
                    TimeDependentInstance.of(
                        stops, weights(options.settings()).orElse(Weights.DELIVERYMAN)))));
  }

  /** A site without a window gets one that no route can miss. */
  private static TimeDependentInstance fromTable(TextFile text, ReadOptions options) {
    RouteTable table = new RouteTable(text, options.settings());
    Map<Integer, double[]> given = table.windows();
    PdtspInstance stops = table.stops(Optional.of(table.hasOrder() ? Problem.SOP : Problem.TSP));
    return text.blame(
        1,
        () -> {
          TimeDependentInstance plain =
              TimeDependentInstance.of(
                  stops,
                  weights(options.settings())
                      .orElse(given.isEmpty() ? Weights.DELIVERYMAN : Weights.CONSTANT));
          double late =
              Math.ceil(
                  given.values().stream().mapToDouble(window -> window[0]).max().orElse(0)
                      + plain.arcs() * plain.largestCost());
          List<Window> windows =
              IntStream.range(0, stops.costs().size())
                  .mapToObj(v -> given.getOrDefault(stops.id(v), new double[] {0, late}))
                  .map(
                      window ->
                          new Window(window[0], Double.isFinite(window[1]) ? window[1] : late))
                  .toList();
          return as(options.problem(), given.isEmpty() ? plain : plain.withWindows(windows));
        });
  }

  /** The released default, which the windows of most files were not made for. */
  static Weights guessedWeights(TextFile text) {
    text.warn(
        1,
        "the times are stretched by deliveryman weights, under which the windows may be impossible; --set weights=constant gives the plain TSPTW");
    return Weights.DELIVERYMAN;
  }

  @Override
  public Instance generate(ProblemType problem, Settings settings, long seed) {
    Weights weights = weights(settings).orElse(Weights.DELIVERYMAN);
    if (problem == Problem.TDTSPTW) {
      settings.allowOnly(
          "a tdtsptw", List.of(RouteGenerator.NODES, WindowGenerator.WIDTH, WEIGHTS));
      return WindowGenerator.generate(settings, weights, seed);
    }
    return TimeDependentInstance.of(
            RouteGenerator.generate(
                problem == Problem.TDSOP ? Problem.SOP : Problem.TSP,
                settings.without(WEIGHTS),
                seed),
            weights)
        .as(Problem.of(problem));
  }

  /** No text format holds the weights, so this is always JSON. */
  @Override
  public Picture picture(Instance instance) {
    Picture route = RouteProvider.super.picture(instance);
    TimeDependentInstance timed = (TimeDependentInstance) instance;
    return timed.windows().isEmpty() ? route : new WindowPicture(timed, route);
  }

  @Override
  public String write(Instance instance, boolean json) {
    TimeDependentInstance own = (TimeDependentInstance) instance;
    Map<String, Object> fields = JsonFormat.fields(own.stops());
    own.weights()
        .ifPresentOrElse(
            weights -> fields.put("weights", weights.id()),
            () -> {
              List.of("costs", "coordinates", "metric").forEach(fields::remove);
              fields.put(TABLES, own.tables().stream().map(Costs::matrix).toList());
            });
    if (!own.windows().isEmpty()) {
      fields.put(
          "windows", own.windows().stream().map(w -> List.of(w.earliest(), w.latest())).toList());
    }
    return JsonInstance.write(own.problem(), fields);
  }

  static Optional<Weights> weights(Settings settings) {
    return settings.get(WEIGHTS).map(id -> Weights.valueOf(id.toUpperCase(Locale.ROOT)));
  }

  /** The instance under the problem's name, which must not hide a constraint. */
  static TimeDependentInstance as(Optional<Problem> asked, TimeDependentInstance instance) {
    Problem problem = asked.orElse(instance.problem());
    if (instance.windows().isEmpty() == (problem == Problem.TDTSPTW)) {
      throw new InputException(
          "the file has "
              + (instance.windows().isEmpty() ? "no " : "")
              + "time windows, so it is no "
              + problem.id());
    }
    if (problem == Problem.TDTSP
        && !instance.stops().precedences().isEmpty()
        && !Precedences.of(instance.stops()).customerPairs().isEmpty()) {
      throw new InputException("the file has precedences, so it is no tdtsp; read it as tdsop");
    }
    return instance.as(problem);
  }

  @Override
  public Instance read(JsonInstance document) {
    document.allowOnly(FIELDS);
    JsonValue root = document.root();
    Optional<double[][][]> tables = root.find(TABLES).map(list -> tables(list, document));
    Costs costs =
        tables
            .<Costs>map(
                all ->
                    new CostMatrix(
                        Tables.of(
                            all[0].length,
                            all[0].length,
                            (i, j) -> Double.isFinite(all[0][i][j]) ? all[0][i][j] : 0)))
            .orElseGet(() -> CostFields.read(root, "costs"));
    PdtspInstance stops =
        JsonFormat.read(
            document,
            root.find("precedences").isPresent() || document.stated() == Problem.TDSOP
                ? Problem.SOP
                : Problem.TSP,
            costs,
            Optional.empty());
    Weights weights =
        weights(document.settings())
            .or(
                () ->
                    root.find("weights")
                        .map(name -> name.choice(List.of(Weights.values()), Weights::id)))
            .orElseGet(
                () ->
                    tables.isEmpty() && !root.itemsOf("windows").isEmpty()
                        ? guessedWeights(document.text())
                        : Weights.DELIVERYMAN);
    List<Window> windows = new ArrayList<>();
    for (JsonValue pair : root.itemsOf("windows")) {
      double[] times = pair.numbers(2);
      windows.add(document.text().blame(pair.line(), () -> new Window(times[0], times[1])));
    }
    return document
        .text()
        .blame(
            root.line(),
            () -> {
              TimeDependentInstance plain =
                  tables
                      .map(all -> TimeDependentInstance.of(stops, all))
                      .orElseGet(() -> TimeDependentInstance.of(stops, weights));
              return as(
                  Optional.of(Problem.of(document.problem())),
                  windows.isEmpty() ? plain : plain.withWindows(windows));
            });
  }

  private static double[][][] tables(JsonValue list, JsonInstance document) {
    if (list.items().isEmpty()
        || document.settings().has(WEIGHTS)
        || Stream.of("costs", "coordinates", "metric", "weights")
            .anyMatch(field -> document.root().find(field).isPresent())) {
      throw list.error(
          TABLES + " needs a matrix for each arc of the route, and no other costs or weights");
    }
    int size = list.items().get(0).items().size();
    return list.items().stream().map(matrix -> matrix.costs(size)).toArray(double[][][]::new);
  }
}
