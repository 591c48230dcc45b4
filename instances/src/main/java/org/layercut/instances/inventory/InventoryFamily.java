package org.layercut.instances.inventory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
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
import org.layercut.instances.support.Seeds;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/** Internal. The files and the generator of the IRP and the CIRP. */
public final class InventoryFamily implements ProblemProvider {
  private static final List<String> FIELDS =
      List.of(
          "names",
          "coordinates",
          "geographic",
          "distances",
          "depot",
          "demands",
          "holdingRates",
          "holdingCosts",
          "vehicles",
          "capacity");
  private static final Setting<Long> NODES =
      Setting.whole("nodes", 1, InventoryInstance.MAX_SITES, "Sites, with the depot (default 31).");
  private static final Setting<Long> DAYS =
      Setting.whole(
          "days", 1, InventoryInstance.MAX_DAYS, "The length of the horizon (default 5).");
  private static final int GRID = 500;
  private static final double HARDEST_SCALE = 2.6;

  @Override
  public List<Problem> problems() {
    return List.of(Problem.IRP, Problem.CIRP);
  }

  @Override
  public List<InstanceFormat> formats() {
    return List.of(new JiaoTangFormat(), new ArchettiFormat(), new DemandSheets());
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        InventoryData.VEHICLES,
        InventoryData.CAPACITY,
        InventoryData.HOLDING_SCALE,
        DemandSheets.DEMANDS,
        Sites.DEPOT,
        DemandSheets.HOLDING_COST);
  }

  @Override
  public List<Setting<?>> generatorSettings() {
    return List.of(
        NODES, DAYS, InventoryData.VEHICLES, InventoryData.CAPACITY, InventoryData.HOLDING_SCALE);
  }

  @Override
  public boolean isImpliedBy(Settings settings) {
    return settings.has(DemandSheets.DEMANDS) || settings.has(DemandSheets.HOLDING_COST);
  }

  /** Tang 2021, 3.4.1 and 3.6.2, with the daily demands from 10 to 100 of the thesis' files. */
  @Override
  public Instance generate(ProblemType problem, Settings settings, long seed) {
    Random random = Seeds.forGenerator(seed);
    int n = settings.get(NODES).orElse(31L).intValue();
    return InventoryData.of(
            Sites.of(Tables.of(n, 2, (v, axis) -> random.nextInt(GRID + 1))),
            0,
            Tables.of(
                n, settings.get(DAYS).orElse(5L).intValue(), (v, t) -> 10 + random.nextInt(91)),
            DoubleStream.generate(() -> (1000 + random.nextInt(4001)) / 1e4).limit(n).toArray())
        .build(
            problem.id() + "-s" + seed, Optional.of(Problem.of(problem)), settings, HARDEST_SCALE);
  }

  /** No text format holds all of an instance, so this is always JSON. */
  @Override
  public String write(Instance instance, boolean json) {
    InventoryInstance own = (InventoryInstance) instance;
    int n = own.size();
    Map<String, Object> fields = Json.object("depot", own.depot() + 1);
    if (own.fleet().isLimited()) {
      fields.putAll(
          Json.object("vehicles", own.fleet().vehicles(), "capacity", own.fleet().capacity()));
    }
    Sites sites = own.sites();
    sites.write(fields);
    double[][] distances = Tables.of(n, n, own::distance);
    if (sites.points().length == 0
        || !Arrays.deepEquals(distances, Tables.of(n, n, sites::distance))) {
      fields.put("distances", distances);
    }
    fields.put("demands", Tables.of(n, own.days(), own::demand));
    Holding holding = own.holding();
    if (holding instanceof Holding.Daily daily) {
      fields.put("holdingRates", daily.rates());
    }
    if (holding instanceof Holding.General general) {
      fields.put("holdingCosts", List.of(general.costs()));
    }
    return JsonInstance.write(own.problem(), fields);
  }

  @Override
  public Picture picture(Instance instance) {
    return new InventoryPicture((InventoryInstance) instance);
  }

  @Override
  public Solution solution(Instance instance, JsonValue fields) {
    List<List<DeliveryPlan.Trip>> days = new ArrayList<>();
    for (JsonValue day : fields.get("days").items()) {
      if (day.get("day").id() != days.size() + 1) {
        throw day.error("list every day once and in order, from day 1");
      }
      days.add(
          day.itemsOf("routes").stream()
              .map(
                  trip ->
                      new DeliveryPlan.Trip(
                          trip.get("route").ids(),
                          numbers(trip.get("quantities")),
                          trip.itemsOf("forDays").stream().map(InventoryFamily::numbers).toList()))
              .toList());
    }
    return new DeliveryPlan(
        days,
        fields
            .find("costs")
            .map(
                costs ->
                    new DeliveryPlan.CostParts(
                        costs.get("routing").number(), costs.get("holding").number())),
        ((InventoryInstance) instance).sites().names());
  }

  private static List<Double> numbers(JsonValue array) {
    return array.items().stream().map(JsonValue::number).toList();
  }

  @Override
  public Instance read(JsonInstance document) {
    document.allowOnly(FIELDS);
    JsonValue root = document.root();
    List<JsonValue> rows = root.get("demands").items();
    if (rows.isEmpty()) {
      throw root.get("demands").error("demands needs a row for each site");
    }
    int n = rows.size();
    int days = rows.get(0).items().size();
    Sites sites = Sites.read(root, n);
    Tables.Entry distances = sites::distance;
    if (root.find("distances").isPresent() || sites.points().length == 0) {
      double[][] table = root.get("distances").table(n, n);
      distances = (i, j) -> table[i][j];
    }
    if (root.find("holdingRates").isPresent() == root.find("holdingCosts").isPresent()) {
      throw root.error("give either \"holdingRates\" or \"holdingCosts\"");
    }
    Holding holding =
        root.find("holdingRates")
            .<Holding>map(rates -> new Holding.Daily(rates.numbers(n)))
            .orElseGet(
                () ->
                    new Holding.General(
                        root.get("holdingCosts").items(n).stream()
                            .map(site -> site.table(days, days))
                            .toArray(double[][][]::new)));
    return new InventoryData(
            sites,
            root.find("depot").map(id -> (int) id.whole(1, n) - 1).orElse(0),
            distances,
            root.get("demands").table(days),
            holding,
            fleet(document))
        .build(document.text(), document.options().problem(), document.settings());
  }

  private static Optional<Fleet> fleet(JsonInstance document) {
    JsonValue root = document.root();
    if (document.stated() == Problem.CIRP) {
      return Optional.of(
          new Fleet(
              root.setting("vehicles", InventoryData.VEHICLES).orElse(1L).intValue(),
              root.setting("capacity", InventoryData.CAPACITY)
                  .orElseThrow(() -> root.error("problem cirp needs a \"capacity\""))));
    }
    if (root.find("vehicles").isPresent() || root.find("capacity").isPresent()) {
      throw root.error("problem irp has no vehicles or capacity; call it cirp");
    }
    return Optional.empty();
  }
}
