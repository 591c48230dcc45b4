package org.layercut.app.plot;

import java.awt.Color;
import java.util.List;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.HubNetwork;

/**
 * Pictures of a hub network: square hubs, thin spokes, and lanes as thick as their trucks are many.
 */
record HubPicture(HubInstance problem) implements Picture {
  @Override
  public String instance() {
    return sketch(List.of()).svg(problem.name(), "sites");
  }

  @Override
  public String solution(Solution solution, String caption) {
    HubNetwork network = (HubNetwork) solution;
    Sketch sketch = sketch(network.hubs());
    for (int v = 0; v < problem.size(); v++) {
      sketch.line(
          v, network.assignment().get(v) - 1, new Sketch.Pen(Color.GRAY, 1, false, false), "");
    }
    double most =
        (double)
            network.lanes().stream()
                .mapToLong(HubNetwork.Lane::trucks)
                .filter(trucks -> trucks > 0)
                .max()
                .orElse(1);
    network
        .lanes()
        .forEach(
            lane ->
                sketch.line(
                    lane.from() - 1,
                    lane.to() - 1,
                    new Sketch.Pen(
                        Sketch.BLUE, 1 + 6 * (double) lane.trucks() / most, false, false),
                    String.valueOf(lane.trucks())));
    for (int p : problem.truckCapacity().isEmpty() ? network.hubs() : List.<Integer>of()) {
      for (int q : network.hubs()) {
        if (p < q) {
          sketch.line(p - 1, q - 1, new Sketch.Pen(Sketch.BLUE, 2.5, false, false), "");
        }
      }
    }
    return sketch.svg(
        problem.name(), caption + (network.lanes().isEmpty() ? "" : "; lanes with their trucks"));
  }

  @Override
  public String fractional(List<Link> links, String caption) {
    return sketch(List.of())
        .fractional(links, v -> v + 1)
        .svg(problem.name(), caption + ", the assignments");
  }

  private Sketch sketch(List<Integer> hubs) {
    return new Sketch(
        Layout.of(problem.size(), problem.sites()::point, problem::distance),
        v ->
            new Sketch.Mark(
                problem.sites().label(v),
                hubs.contains(v + 1) ? Sketch.ORANGE : Sketch.GREEN,
                hubs.contains(v + 1)));
  }
}
