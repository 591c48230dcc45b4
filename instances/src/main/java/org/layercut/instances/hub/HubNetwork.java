package org.layercut.instances.hub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.layercut.instances.Api;
import org.layercut.instances.Solution;
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Decimals;

/**
 * Hubs with their sites and, in the HND, the trucks and flows between them. Sites are named by
 * their ids, from 1.
 *
 * @param assignment the hub of each site, in order
 * @param lanes the trucks between hubs; none in the CHLP
 * @param flows what the trucks carry; none in the CHLP
 * @param costs the three parts of the objective, if they are stated; the checker verifies them
 * @param names of the sites, in order, if they have any
 */
@Api
public record HubNetwork(
    List<Integer> assignment,
    List<Lane> lanes,
    List<Flow> flows,
    Optional<CostParts> costs,
    List<String> names)
    implements Solution {
  /** A number of trucks that drive round trips between two hubs. */
  public record Lane(int from, int to, long trucks) {}

  /** The volume on one direction of a lane that was collected at the hub {@code origin}. */
  public record Flow(int origin, int from, int to, double volume) {}

  /**
   * The costs of opening the hubs, of transport between sites and their hubs, and of transport
   * between hubs.
   */
  public record CostParts(double hubs, double spokes, double mainhaul) {}

  public HubNetwork {
    assignment = List.copyOf(assignment);
    lanes = List.copyOf(lanes);
    flows = List.copyOf(flows);
    names = List.copyOf(names);
  }

  /** The ids of the hubs, in rising order. */
  public List<Integer> hubs() {
    return assignment.stream().distinct().sorted().toList();
  }

  @Override
  public Map<String, Object> fields() {
    Map<String, Object> fields =
        Json.object(
            "hubs",
            hubs(),
            "assignment",
            assignment,
            "lanes",
            lanes.stream()
                .map(lane -> Json.object("from", lane.from, "to", lane.to, "trucks", lane.trucks))
                .toList(),
            "flows",
            flows.stream()
                .map(
                    flow ->
                        Json.object(
                            "origin",
                            flow.origin,
                            "from",
                            flow.from,
                            "to",
                            flow.to,
                            "volume",
                            flow.volume))
                .toList(),
            "costs",
            costs.map(
                parts ->
                    Json.object(
                        "hubs", parts.hubs, "spokes", parts.spokes, "mainhaul", parts.mainhaul)));
    if (!names.isEmpty()) {
      fields.put("names", names);
    }
    return fields;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("; ");
    for (int hub : hubs()) {
      text.add(
          "hub "
              + label(hub)
              + IntStream.rangeClosed(1, assignment.size())
                  .filter(id -> id != hub && assignment.get(id - 1) == hub)
                  .mapToObj(this::label)
                  .reduce((a, b) -> a + ", " + b)
                  .map(sites -> " serves " + sites)
                  .orElse(""));
    }
    if (!lanes.isEmpty()) {
      text.add(
          lanes.stream()
              .map(lane -> label(lane.from) + "-" + label(lane.to) + " x" + lane.trucks)
              .collect(Collectors.joining(", ", "trucks ", "")));
    }
    costs.ifPresent(
        parts ->
            text.add(
                "costs: hubs "
                    + Decimals.fixed(parts.hubs, 2)
                    + ", spokes "
                    + Decimals.fixed(parts.spokes, 2)
                    + ", mainhaul "
                    + Decimals.fixed(parts.mainhaul, 2)));
    return text.toString();
  }

  private String label(int id) {
    return id >= 1 && id <= names.size() ? names.get(id - 1) : String.valueOf(id);
  }
}
