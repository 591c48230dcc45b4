package org.layercut.instances.hub;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/**
 * What a file says about hubs, which may be too little, and the settings that complete or change
 * it.
 */
final class HubData {
  static final Setting<Long> NODES =
      Setting.whole("nodes", 1, HubInstance.MAX_SITES, "Keeps the first sites.");
  static final Setting<Double> DISCOUNT =
      Setting.number("discount", 0, 1, "The share of the price that is paid between hubs.");
  static final Setting<Double> COLLECTION =
      Setting.number(
          "collection", 0, 1e9, "The factor from a site to its hub (default: the file's, else 1).");
  static final Setting<Double> DISTRIBUTION =
      Setting.number(
          "distribution",
          0,
          1e9,
          "The factor from a hub to its site (default: the file's, else 1).");
  static final Setting<Double> HUB_COST =
      Setting.number("hub-cost", 0, 1e15, "The cost of every hub.");
  static final Setting<String> HUB_COST_FILE =
      Setting.file("hub-cost-file", "A file of each site's hub cost.");
  static final Setting<Double> TRUCK_CAPACITY =
      Setting.number(
          "truck-capacity",
          1e-12,
          1e15,
          "The volume of a truck between hubs; it makes the problem hnd.");
  static final Setting<Boolean> NORMALIZE =
      Setting.flag("normalize", "Scales the flows to sum to 1 (default: true in CAB files alone).");
  static final Setting<Double> SCALE =
      Setting.number(
          "scale",
          0,
          1e9,
          "Multiplies the file's distances (default: 0.0001 in CAB files, 0.001 in AP files, else 1).");
  static final Setting<String> FLOWS =
      Setting.file(
          "flows", "The CSV of origin, destination and volume that goes with a CSV of sites.");
  static final Setting<String> SITES =
      Setting.file("sites", "The CSV of sites that goes with a CSV of flows.");
  static final List<Setting<?>> SETTINGS =
      List.of(
          NODES,
          DISCOUNT,
          COLLECTION,
          DISTRIBUTION,
          HUB_COST,
          HUB_COST_FILE,
          TRUCK_CAPACITY,
          NORMALIZE,
          SCALE,
          FLOWS,
          SITES,
          CabFormat.MATRICES);

  private final Sites sites;
  private final Tables.Entry distances;
  private final double[][] flows;
  Optional<double[]> hubCosts = Optional.empty();
  Optional<Double> discount = Optional.empty();
  Optional<Double> truckCapacity = Optional.empty();
  double collection = 1;
  double distribution = 1;
  double scale = 1;
  boolean normalize;

  HubData(Sites sites, Tables.Entry distances, double[][] flows) {
    this.sites = sites;
    this.distances = distances;
    this.flows = flows;
  }

  HubInstance build(TextFile text, Optional<Problem> problem, Settings settings) {
    if (problem.filter(asked -> asked != Problem.HND && asked != Problem.CHLP).isPresent()) {
      throw text.error(
          1, "holds flows between sites, so it is an hnd or a chlp, and no " + problem.get().id());
    }
    Optional<double[]> listed =
        settings
            .get(HUB_COST_FILE)
            .map(
                file -> {
                  Numbers numbers = Numbers.of(text.companion(file), "the hub costs");
                  if (numbers.size() != settings.get(NODES).orElse(-1L)) {
                    numbers.requireSize(flows.length, flows.length + " sites");
                  }
                  return IntStream.range(0, numbers.size()).mapToDouble(numbers::get).toArray();
                });
    settings
        .get(HUB_COST)
        .ifPresent(cost -> FileMessages.convention(text, HUB_COST.key(), Decimals.exact(cost)));
    settings
        .get(HUB_COST_FILE)
        .ifPresent(
            file ->
                FileMessages.convention(
                    text, HUB_COST_FILE.key(), String.valueOf(TextFile.path(file).getFileName())));
    if (flows.length > 1 && Tables.magnitude(flows) == 0) {
      text.warn(1, "all flows are 0, so one hub serves all for its own cost");
    }
    return text.blame(1, () -> build(text.stem(), problem, listed, settings));
  }

  HubInstance build(
      String name, Optional<Problem> problem, Optional<double[]> listed, Settings settings) {
    int n = settings.get(NODES).orElse((long) flows.length).intValue();
    if (n > flows.length) {
      throw new InputException("has " + flows.length + " sites, so " + n + " cannot be kept");
    }
    if (listed.isPresent() && settings.has(HUB_COST)) {
      throw new InputException("give hub-cost or hub-cost-file, not both");
    }
    if (problem.equals(Optional.of(Problem.CHLP)) && settings.has(TRUCK_CAPACITY)) {
      throw new InputException("a chlp has no trucks; use --problem hnd");
    }
    double[] opening =
        settings
            .get(HUB_COST)
            .map(cost -> DoubleStream.generate(() -> cost).limit(n).toArray())
            .or(() -> listed)
            .or(() -> hubCosts)
            .orElseThrow(() -> missing("hub costs", "hub-cost=COST or --set hub-cost-file=FILE"));
    Optional<Double> trucks =
        settings
            .get(TRUCK_CAPACITY)
            .or(() -> truckCapacity)
            .filter(capacity -> !problem.equals(Optional.of(Problem.CHLP)));
    if (trucks.isEmpty() && problem.equals(Optional.of(Problem.HND))) {
      throw missing("truck capacity", "truck-capacity=VOLUME");
    }
    double factor = settings.get(SCALE).orElse(scale);
    boolean normal = settings.get(NORMALIZE).orElse(normalize);
    double total = normal ? Tables.entries(Tables.of(n, n, (i, j) -> flows[i][j])).sum() : 1;
    return new HubInstance(
        name,
        sites.first(n),
        Tables.of(n, n, (i, j) -> factor * distances.at(i, j)),
        Tables.of(n, n, (i, j) -> total > 0 ? flows[i][j] / total : flows[i][j]),
        Arrays.copyOf(opening, n),
        new HubInstance.Rates(
            settings.get(COLLECTION).orElse(collection),
            settings
                .get(DISCOUNT)
                .or(() -> discount)
                .orElseThrow(() -> missing("discount", "discount=SHARE")),
            settings.get(DISTRIBUTION).orElse(distribution)),
        trucks.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        " scale=" + Decimals.exact(factor) + " normalize=" + normal);
  }

  static InputException missing(String what, String setting) {
    return new InputException("states no " + what + "; give --set " + setting);
  }
}
