package org.layercut.instances.picture;

import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.Api;
import org.layercut.instances.ArcSet;
import org.layercut.instances.InputException;
import org.layercut.instances.Link;
import org.layercut.instances.Route;
import org.layercut.instances.Selection;
import org.layercut.instances.Solution;

/**
 * The pictures of one instance. {@code () -> Sketch.of(points)} is a whole implementation for a
 * problem whose solutions are {@link ArcSet}s, {@link Route}s or {@link Selection}s.
 */
@Api
public interface Picture {
  /** The instance alone. */
  Sketch instance();

  /**
   * A solution. By default the arcs of an {@link ArcSet} or {@link Route} are drawn over the
   * instance, and the nodes of a {@link Selection} are coloured.
   *
   * @param solution one that the instance's checker has accepted
   * @return at least one panel; several are laid out in a grid
   * @throws InputException by default, for any other kind of solution
   */
  default List<Sketch> solution(Solution solution) {
    if (solution instanceof ArcSet set) {
      return List.of(
          fractional(set.arcs().stream().map(arc -> new Link(arc.from(), arc.to(), 1)).toList()));
    }
    if (solution instanceof Route route) {
      List<Integer> ids = route.nodes();
      return List.of(
          fractional(
              IntStream.range(1, ids.size())
                  .mapToObj(p -> new Link(ids.get(p - 1), ids.get(p), 1))
                  .toList()));
    }
    if (solution instanceof Selection selection) {
      return List.of(instance().copy().note("").highlight(selection.ids()));
    }
    throw new InputException("there is no picture of a " + solution.getClass().getSimpleName());
  }

  /**
   * An LP solution; by default its links are drawn over the instance.
   *
   * @param links between the ids of {@link Sketch#ids}
   */
  default Sketch fractional(List<Link> links) {
    return instance().copy().note("").links(links);
  }
}
