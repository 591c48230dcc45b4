package org.layercut.instances.inventory;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.geometry.Sites;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/** What a file or the generator says of an instance, before the settings apply. */
record InventoryData(
    Sites sites,
    int depot,
    Tables.Entry distances,
    double[][] demands,
    Holding holding,
    Optional<Fleet> fleet) {
  static final Setting<Long> VEHICLES =
      Setting.whole("vehicles", 1, Fleet.MAX_VEHICLES, "The size of the fleet (default 1).");
  static final Setting<Double> CAPACITY =
      Setting.number(
          "capacity",
          0,
          1e100,
          "What a vehicle holds (default: together, twice the mean daily demand).");
  static final Setting<Double> HOLDING_SCALE =
      Setting.number(
          "holding-scale",
          0,
          1e12,
          "Multiplies holding costs: the thesis' H (default 1; 2.6 for generate).");

  /** Points in the plane or on the earth, with a rate per site. */
  static InventoryData of(Sites sites, int depot, double[][] demands, double[] rates) {
    return new InventoryData(
        sites,
        depot,
        (i, j) -> sites.distance(Math.min(i, j), Math.max(i, j)),
        demands,
        new Holding.Daily(rates),
        Optional.empty());
  }

  InventoryInstance build(TextFile text, Optional<Problem> problem, Settings settings) {
    FileMessages.convention(text, "depot", sites.label(depot));
    settings
        .get(HOLDING_SCALE)
        .ifPresent(
            scale -> FileMessages.convention(text, HOLDING_SCALE.key(), Decimals.exact(scale)));
    if (demands.length > 1
        && IntStream.range(0, demands.length)
            .allMatch(
                v -> v == depot || Arrays.stream(demands[v]).allMatch(amount -> amount == 0))) {
      text.warn(1, "no client has any demand, so nothing is delivered");
    }
    return text.blame(1, () -> build(text.stem(), problem, settings, 1));
  }

  InventoryInstance build(
      String name, Optional<Problem> problem, Settings settings, double defaultScale) {
    boolean chosen = settings.has(VEHICLES) || settings.has(CAPACITY);
    boolean limited = problem.map(Problem.CIRP::equals).orElse(chosen || fleet.isPresent());
    if (chosen && !limited) {
      throw new InputException(
          "problem irp has one vehicle without a capacity; use --problem cirp");
    }
    int vehicles =
        settings.get(VEHICLES).map(Long::intValue).or(() -> fleet.map(Fleet::vehicles)).orElse(1);
    double total =
        IntStream.range(0, demands.length)
            .filter(v -> v != depot)
            .mapToDouble(v -> Arrays.stream(demands[v]).sum())
            .sum();
    // Tang 2021, 3.6.2.
    double capacity =
        settings
            .get(CAPACITY)
            .or(() -> fleet.map(Fleet::capacity))
            .orElseGet(() -> Math.max(0, 2 * total / Math.max(1, demands[0].length) / vehicles));
    return new InventoryInstance(
        name,
        sites,
        depot,
        distances,
        demands,
        holding.times(settings.get(HOLDING_SCALE).orElse(defaultScale)),
        limited ? new Fleet(vehicles, capacity) : Fleet.UNLIMITED);
  }
}
