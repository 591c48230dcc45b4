package org.layercut.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.ArcSet;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.model.ArcVariables;

/** See {@link Encoding#ofArcs}. */
record ArcSetEncoding(ArcVariables x) implements Encoding {
  @Override
  public Optional<Solution> decode(double[] point) {
    return Optional.of(
        new ArcSet(
            links(point).stream()
                .filter(link -> link.value() > 0.5)
                .map(link -> new ArcSet.Arc(link.from(), link.to()))
                .toList()));
  }

  @Override
  public Optional<IntStream> encode(Solution solution) {
    return Optional.of(
        ((ArcSet) solution)
            .arcs().stream()
                .mapToInt(arc -> x.graph().arc(arc.from() - 1, arc.to() - 1))
                .map(arc -> arc < 0 ? -1 : x.of(arc)));
  }

  @Override
  public boolean integersDecide() {
    return true;
  }

  @Override
  public List<Link> links(double[] point) {
    return x.arcs().stream()
        .mapToObj(
            arc -> new Link(x.graph().tail(arc) + 1, x.graph().head(arc) + 1, point[x.of(arc)]))
        .toList();
  }
}
