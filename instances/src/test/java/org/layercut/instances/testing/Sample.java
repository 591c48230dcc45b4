package org.layercut.instances.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.layercut.instances.Instance;
import org.layercut.instances.Instances;
import org.layercut.instances.ReadOptions;

/** A file of {@code instances/samples}, with its format and the settings that it needs. */
public record Sample(String name, String format, Map<String, String> settings) {
  public static List<Sample> all() {
    String flows = TestFiles.sample("flows.csv").toString();
    String sites = TestFiles.sample("sites.csv").toString();
    return List.of(
        of("courier-1.tsp", "tsplib"),
        of("workshop.sop", "tsplib"),
        of("ferry.json", "json"),
        of("errands.txt", "dumitrescu"),
        of("paint.txt", "soplib"),
        of("stack.pdtspl", "lkh"),
        of("bakery.tsptw", "dumas"),
        of("fatigue.json", "json"),
        of("village.txt", "agatz"),
        of("hamlet.txt", "poikonen"),
        new Sample("airports.cab", "cab", Map.of("discount", "0.4", "hub-cost", "100")),
        of("parcels.ap", "ap"),
        new Sample("sites.csv", "hub-csv", Map.of("flows", flows, "discount", "0.2")),
        new Sample(
            "flows.csv",
            "hub-csv",
            Map.of("sites", sites, "discount", "0.2", "truck-capacity", "30")),
        of("warehouses.ufl", "orlib"),
        of("fibre.stp", "steinlib"),
        of("towns.csv", "route-csv"),
        of("roads.csv", "route-csv"),
        of("florist.tsptw", "lkh-tsptw"),
        of("dairy.irp", "jiao-tang"),
        of("shops.csv", "inventory-csv"));
  }

  private static Sample of(String name, String format) {
    return new Sample(name, format, Map.of());
  }

  public Path file() {
    return TestFiles.sample(name);
  }

  public ReadOptions options() {
    ReadOptions options = ReadOptions.defaults();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      options = options.with(setting.getKey(), setting.getValue());
    }
    return options;
  }

  public Instance read() {
    return Instances.read(file(), options());
  }

  @Override
  public String toString() {
    return name;
  }
}
