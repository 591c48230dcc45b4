package org.layercut.instances.drone;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.JsonInstance;
import org.layercut.instances.Problem;
import org.layercut.instances.ProblemProvider;
import org.layercut.instances.ProblemType;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.geometry.Metric;
import org.layercut.instances.geometry.Points;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.Json;
import org.layercut.instances.io.JsonValue;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.picture.Picture;
import org.layercut.instances.route.RouteGenerator;
import org.layercut.instances.route.RouteSheets;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Seeds;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/** Internal. The files of the TSP-D. */
public final class DroneFamily implements ProblemProvider {
  private static final Setting<Boolean> LOOPS =
      Setting.flag(
          "loops",
          "Whether the drone may return to its launch node while the truck waits (default false).");
  private static final Setting<Double> RANGE =
      new Setting<>(
          "range",
          "The longest time from launch to landing, waiting included (default none).",
          "a number from 0, or none",
          text ->
              text.matches("(?i)none|inf(inity)?|unlimited")
                  ? Optional.of(Double.POSITIVE_INFINITY)
                  : Setting.number("", 0, Double.MAX_VALUE, "").parser().apply(text));
  private static final List<Setting<?>> SETTINGS =
      List.of(
          Terrain.SPEED_RATIO, LOOPS, RANGE, Terrain.TRUCK_METRIC, Terrain.ROUNDING, Terrain.SCALE);
  private static final List<String> TERRAIN_FIELDS =
      List.of("coordinates", "truckMetric", "rounding", "scale", "speedRatio");
  private static final double SIDE = 1000;

  @Override
  public List<Problem> problems() {
    return List.of(Problem.TSPD);
  }

  @Override
  public List<InstanceFormat> formats() {
    return List.of(new PointListFormat(true), new PointListFormat(false));
  }

  @Override
  public List<Setting<?>> settings() {
    return RouteSheets.settingsWith(SETTINGS.toArray(new Setting<?>[0]));
  }

  @Override
  public List<Setting<?>> generatorSettings() {
    return Stream.concat(Stream.of(RouteGenerator.NODES), SETTINGS.stream()).toList();
  }

  /**
   * A TSP's costs are the truck's times, and over the speed ratio the drone's. The sites of a table
   * are numbered afresh, with the depot first.
   */
  @Override
  public Optional<Instance> derive(Source source, TextFile text, ReadOptions options) {
    Settings settings = options.settings();
    if (!(source.read(Optional.of(Problem.TSP)) instanceof PdtspInstance tsp) || !tsp.closed()) {
      return Optional.empty();
    }
    int n = tsp.size() - 1;
    if (n > DroneInstance.MAX_NODES
        || (tsp.names().isEmpty() && IntStream.range(0, n).anyMatch(v -> tsp.id(v) != v + 1))) {
      throw text.error(
          1,
          "a tspd needs at most "
              + DroneInstance.MAX_NODES
              + " nodes, with names or with the ids 1, 2 and so on from the depot");
    }
    List<String> names =
        IntStream.range(0, tsp.names().size())
            .mapToObj(v -> tsp.names().getOrDefault(tsp.id(v), ""))
            .toList();
    return Optional.of(
        text.blame(1, () -> withRules(timesOf(tsp, text, settings).withNames(names), settings)));
  }

  private static DroneInstance timesOf(PdtspInstance tsp, TextFile text, Settings settings) {
    int n = tsp.size() - 1;
    if (tsp.costs() instanceof Points points
        && points.metric() == Metric.EXACT_2D
        && !tsp.names().isEmpty()) {
      return DroneInstance.of(
          tsp.name(),
          new Terrain(
                  Tables.of(n, 2, (v, axis) -> tsp.point(v).get(axis)),
                  false,
                  "none",
                  1,
                  Terrain.DEFAULT_RATIO)
              .with(settings));
    }
    settings.allowOnly(
        "a TSP's own costs", RouteSheets.settingsWith(LOOPS, RANGE, Terrain.SPEED_RATIO));
    double ratio = settings.get(Terrain.SPEED_RATIO).orElse(Terrain.DEFAULT_RATIO);
    FileMessages.convention(
        text, "costs", tsp.costs() instanceof Points points ? points.metric().name() : "given");
    FileMessages.convention(text, "speed-ratio", Decimals.exact(ratio));
    return DroneInstance.of(
        tsp.name(), Tables.of(n, n, tsp::cost), Tables.of(n, n, (i, j) -> tsp.cost(i, j) / ratio));
  }

  /** Tang 2021, 5.9: uniform points in a square. */
  @Override
  public Instance generate(ProblemType problem, Settings settings, long seed) {
    Random random = Seeds.forGenerator(seed);
    double[][] points =
        Tables.of(
            settings.get(RouteGenerator.NODES).orElse(15L).intValue(),
            2,
            (v, axis) -> SIDE * random.nextDouble());
    return withRules(
        DroneInstance.of(
            "tspd-s" + seed,
            new Terrain(points, false, "none", 1, Terrain.DEFAULT_RATIO).with(settings)),
        settings);
  }

  /** No text format holds the variant, so this is always JSON. */
  @Override
  public String write(Instance instance, boolean json) {
    DroneInstance own = (DroneInstance) instance;
    Map<String, Object> fields =
        own.terrain()
            .map(
                t ->
                    Json.object(
                        "coordinates",
                        t.points(),
                        "truckMetric",
                        t.truckMetric(),
                        "rounding",
                        t.rounding(),
                        "scale",
                        t.scale(),
                        "speedRatio",
                        t.speedRatio()))
            .orElseGet(
                () ->
                    Json.object(
                        "truckTimes",
                        Tables.of(own.size(), own.size(), own::truckTime),
                        "droneTimes",
                        Tables.of(own.size(), own.size(), own::droneTime)));
    fields.putAll(Json.object("loops", own.loops(), "range", own.range()));
    if (!own.names().isEmpty()) {
      fields.put("names", List.copyOf(new TreeMap<>(own.names()).values()));
    }
    return JsonInstance.write(Problem.TSPD, fields);
  }

  @Override
  public Picture picture(Instance instance) {
    return new DronePicture((DroneInstance) instance);
  }

  @Override
  public Solution solution(Instance instance, JsonValue fields) {
    return new DroneTour(
        new Route(fields.get("route").ids()),
        fields.itemsOf("sorties").stream()
            .map(
                sortie -> {
                  int launch = sortie.get("launch").id();
                  int land = sortie.get("land").id();
                  return new Sortie(
                      launch,
                      sortie.get("customer").id(),
                      land,
                      sortie
                          .find("loop")
                          .map(JsonValue::flag)
                          .orElse(launch == land && launch != 1));
                })
            .toList());
  }

  static DroneInstance withRules(DroneInstance instance, Settings settings) {
    return instance
        .withLoops(settings.get(LOOPS).orElse(instance.loops()))
        .withRange(settings.get(RANGE).orElse(instance.range()));
  }

  @Override
  public Instance read(JsonInstance document) {
    JsonValue root = document.root();
    document.allowOnly(
        Stream.concat(
                TERRAIN_FIELDS.stream(),
                Stream.of("truckTimes", "droneTimes", "loops", "range", "names"))
            .toList());
    boolean loops = root.find("loops").map(JsonValue::flag).orElse(false);
    double range = root.find("range").map(JsonValue::number).orElse(Double.POSITIVE_INFINITY);
    List<String> names = root.itemsOf("names").stream().map(JsonValue::text).toList();
    Supplier<DroneInstance> times =
        root.find("truckTimes").isPresent() || root.find("droneTimes").isPresent()
            ? matrices(document)
            : terrain(document);
    return document
        .text()
        .blame(
            root.line(),
            () ->
                withRules(
                    times.get().withLoops(loops).withRange(range).withNames(names),
                    document.settings()));
  }

  private static Supplier<DroneInstance> matrices(JsonInstance document) {
    JsonValue root = document.root();
    TERRAIN_FIELDS.forEach(
        field ->
            root.find(field)
                .ifPresent(
                    value -> {
                      throw value.error(field + " cannot be combined with matrices of times");
                    }));
    document.settings().allowOnly("matrices of times", List.of(LOOPS, RANGE));
    int n = root.get("truckTimes").items().size();
    double[][] truck = root.get("truckTimes").costs(n);
    double[][] drone = root.get("droneTimes").costs(n);
    return () -> DroneInstance.of(document.name(), truck, drone);
  }

  private static Supplier<DroneInstance> terrain(JsonInstance document) {
    JsonValue root = document.root();
    Terrain stated =
        new Terrain(
            root.get("coordinates").table(2),
            root.setting("truckMetric", Terrain.TRUCK_METRIC)
                .filter("manhattan"::equals)
                .isPresent(),
            root.setting("rounding", Terrain.ROUNDING).orElse("none"),
            root.setting("scale", Terrain.SCALE).orElse(1.0),
            root.setting("speedRatio", Terrain.SPEED_RATIO).orElse(Terrain.DEFAULT_RATIO));
    return () -> DroneInstance.of(document.name(), stated.with(document.settings()));
  }
}
