package org.layercut.app.plot;

import java.awt.Color;
import java.util.List;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.instances.hub.Allocation;
import org.layercut.instances.hub.UflInstance;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Tables;

/** Pictures of facility location: square facilities and round customers, placed by their costs. */
record FacilityPicture(UflInstance problem) implements Picture {
  @Override
  public String instance() {
    return sketch(List.of()).svg(problem.name(), "facilities and customers");
  }

  @Override
  public String solution(Solution solution, String caption) {
    Allocation allocation = (Allocation) solution;
    Sketch sketch = sketch(allocation.open());
    for (int j = 0; j < problem.customers(); j++) {
      sketch.line(
          problem.facilities() + j,
          allocation.assignment().get(j) - 1,
          new Sketch.Pen(Sketch.BLUE, 1.5, false, false),
          "");
    }
    return sketch.svg(problem.name(), caption);
  }

  @Override
  public String fractional(List<Link> links, String caption) {
    return sketch(List.of())
        .fractional(links, v -> v < problem.facilities() ? v + 1 : problem.facilities() - v - 1)
        .svg(problem.name(), caption);
  }

  private Sketch sketch(List<Integer> open) {
    int m = problem.facilities();
    int size = m + problem.customers();
    double[][] distances =
        Tables.shortestPaths(
            Tables.of(
                size,
                size,
                (a, b) ->
                    (a < m) == (b < m)
                        ? Double.POSITIVE_INFINITY
                        : problem.servingCost(Math.max(a, b) - m, Math.min(a, b))),
            Deadline.none());
    return new Sketch(
        Layout.of(size, v -> List.of(), (a, b) -> distances[a][b]),
        v ->
            new Sketch.Mark(
                String.valueOf(v < m ? v + 1 : v - m + 1),
                v >= m ? Sketch.GREEN : open.contains(v + 1) ? Sketch.ORANGE : Color.GRAY,
                v < m));
  }
}
