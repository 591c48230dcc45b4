package org.layercut.instances.hub;

import java.util.List;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.instances.picture.Colour;
import org.layercut.instances.picture.Mark;
import org.layercut.instances.picture.Pen;
import org.layercut.instances.picture.Picture;
import org.layercut.instances.picture.Sketch;

/**
 * Pictures of a hub network: square hubs, thin spokes, and lanes as thick as their trucks are many.
 */
record HubPicture(HubInstance problem) implements Picture {
  @Override
  public Sketch instance() {
    return sketch(List.of()).note("sites");
  }

  @Override
  public List<Sketch> solution(Solution solution) {
    HubNetwork network = (HubNetwork) solution;
    Sketch sketch = sketch(network.hubs());
    for (int v = 0; v < problem.size(); v++) {
      sketch.line(v, network.assignment().get(v) - 1, Pen.line(Colour.GREY, 1));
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
                    Pen.line(Colour.BLUE, 1 + 6 * (double) lane.trucks() / most),
                    String.valueOf(lane.trucks())));
    for (int p : problem.truckCapacity().isEmpty() ? network.hubs() : List.<Integer>of()) {
      for (int q : network.hubs()) {
        if (p < q) {
          sketch.line(p - 1, q - 1, Pen.line(Colour.BLUE, 2.5));
        }
      }
    }
    return List.of(sketch.note(network.lanes().isEmpty() ? "" : "lanes with their trucks"));
  }

  @Override
  public Sketch fractional(List<Link> links) {
    return sketch(List.of()).links(links).note("the assignments");
  }

  private Sketch sketch(List<Integer> hubs) {
    return Sketch.of(problem.size(), problem.sites()::point, problem::distance)
        .marks(
            v ->
                new Mark(
                    problem.sites().label(v),
                    hubs.contains(v + 1) ? Colour.ORANGE : Colour.GREEN,
                    hubs.contains(v + 1)));
  }
}
