package org.layercut.solver.route;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.Link;
import org.layercut.instances.Route;
import org.layercut.instances.Solution;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Tables;
import org.layercut.model.ArcVariables;
import org.layercut.solver.Encoding;

/** Internal. Routes as arc variables: the encoding that those of the route problems build on. */
public record RouteColumns(PdtspInstance stops, ArcVariables x) implements Encoding {
  public static final String LEGEND = "x_i_j is 1 if node j follows node i.";

  @Override
  public Optional<Solution> decode(double[] point) {
    return x.graph().follow(arc -> point[x.of(arc)] > 0.5).map(stops::route);
  }

  @Override
  public Optional<IntStream> encode(Solution solution) {
    return Optional.of(columns(solution));
  }

  public IntStream columns(Solution solution) {
    int[] path = stops.path((Route) solution);
    return IntStream.range(1, path.length)
        .map(p -> x.graph().arc(path[p - 1], path[p]))
        .map(arc -> arc < 0 ? -1 : x.of(arc));
  }

  @Override
  public List<Link> links(double[] point) {
    return IntStream.range(0, x.graph().arcs())
        .mapToObj(
            arc ->
                new Link(
                    stops.id(x.graph().tail(arc)), stops.id(x.graph().head(arc)), point[x.of(arc)]))
        .toList();
  }

  /**
   * Gouveia and Ruthmair's c (1 - x), less a little so that x also decides among arcs that cost
   * nothing.
   */
  public double[][] guidedCosts(double[][] plain, double[] point) {
    double[][] costs = Tables.copy(plain);
    for (int arc = 0; arc < x.graph().arcs(); arc++) {
      double[] row = costs[x.graph().tail(arc)];
      row[x.graph().head(arc)] -= point[x.of(arc)] * (Math.abs(row[x.graph().head(arc)]) + 1e-9);
    }
    return costs;
  }
}
