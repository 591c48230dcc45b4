package org.layercut.instances.hub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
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
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/** Internal. The files of the HND and the CHLP. */
public final class HubFamily implements ProblemProvider {
  private static final List<String> FIELDS =
      List.of(
          "names",
          "coordinates",
          "geographic",
          "scale",
          "distances",
          "flows",
          "hubCosts",
          "collection",
          "discount",
          "distribution",
          "truckCapacity");

  @Override
  public List<Problem> problems() {
    return List.of(Problem.HND, Problem.CHLP);
  }

  @Override
  public List<InstanceFormat> formats() {
    return List.of(new CabFormat(), new ApFormat(), new PlannerFormat());
  }

  @Override
  public List<Setting<?>> settings() {
    return HubData.SETTINGS;
  }

  @Override
  public List<Setting<?>> generatorSettings() {
    return List.of(
        HubGenerator.NODES,
        HubGenerator.SIDE,
        HubData.DISCOUNT,
        HubData.HUB_COST,
        HubData.TRUCK_CAPACITY);
  }

  @Override
  public boolean isImpliedBy(Settings settings) {
    return settings.has(HubData.FLOWS) || settings.has(HubData.SITES);
  }

  @Override
  public Instance generate(ProblemType problem, Settings settings, long seed) {
    return HubGenerator.generate(Problem.of(problem), settings, seed);
  }

  /** No text format holds all of an instance, so this is always JSON. */
  @Override
  public String write(Instance instance, boolean json) {
    HubInstance own = (HubInstance) instance;
    int n = own.size();
    Map<String, Object> fields =
        Json.object(
            "collection",
            own.rates().collection(),
            "discount",
            own.rates().discount(),
            "distribution",
            own.rates().distribution());
    own.truckCapacity().ifPresent(capacity -> fields.put("truckCapacity", capacity));
    own.sites().write(fields);
    fields.putAll(
        Json.object(
            "hubCosts",
            IntStream.range(0, n).mapToDouble(own::hubCost).toArray(),
            "distances",
            Tables.of(n, n, own::distance),
            "flows",
            Tables.of(n, n, own::flow)));
    return JsonInstance.write(own.problem(), fields);
  }

  @Override
  public Picture picture(Instance instance) {
    return new HubPicture((HubInstance) instance);
  }

  @Override
  public Solution solution(Instance instance, JsonValue fields) {
    HubNetwork network =
        new HubNetwork(
            fields.get("assignment").ids(),
            fields.itemsOf("lanes").stream()
                .map(
                    lane ->
                        new HubNetwork.Lane(
                            lane.get("from").id(),
                            lane.get("to").id(),
                            lane.get("trucks").whole(0, 1L << 53)))
                .toList(),
            fields.itemsOf("flows").stream()
                .map(
                    flow ->
                        new HubNetwork.Flow(
                            flow.get("origin").id(),
                            flow.get("from").id(),
                            flow.get("to").id(),
                            flow.get("volume").number()))
                .toList(),
            fields
                .find("costs")
                .map(
                    costs ->
                        new HubNetwork.CostParts(
                            costs.get("hubs").number(),
                            costs.get("spokes").number(),
                            costs.get("mainhaul").number())),
            ((HubInstance) instance).sites().names());
    fields
        .find("hubs")
        .filter(hubs -> !Set.copyOf(hubs.ids()).equals(Set.copyOf(network.hubs())))
        .ifPresent(
            hubs -> {
              throw hubs.error("these are not the hubs of the assignment");
            });
    return network;
  }

  @Override
  public Instance read(JsonInstance document) {
    document.allowOnly(FIELDS);
    JsonValue root = document.root();
    int n = root.get("flows").items().size();
    double[][] flows = root.get("flows").table(n);
    Sites sites = Sites.read(root, n);
    double[][] distances =
        root.find("distances").isEmpty() && sites.points().length > 0
            ? Tables.of(n, n, sites::distance)
            : root.get("distances").table(n, n);
    HubData data = new HubData(sites, (i, j) -> distances[i][j], flows);
    data.hubCosts = root.find("hubCosts").map(costs -> costs.numbers(n));
    data.discount = root.find("discount").map(JsonValue::number);
    data.truckCapacity = root.find("truckCapacity").map(JsonValue::number);
    data.collection = root.find("collection").map(JsonValue::number).orElse(1.0);
    data.distribution = root.find("distribution").map(JsonValue::number).orElse(1.0);
    data.scale = root.setting("scale", HubData.SCALE).orElse(1.0);
    if (document.stated() == Problem.CHLP && data.truckCapacity.isPresent()) {
      throw root.get("truckCapacity").error("problem chlp has no truckCapacity");
    }
    return data.build(
        document.text(),
        document.settings().has(HubData.TRUCK_CAPACITY)
            ? document.options().problem()
            : Optional.of(Problem.of(document.problem())),
        document.settings());
  }
}
