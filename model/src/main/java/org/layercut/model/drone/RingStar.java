package org.layercut.model.drone;

import static org.layercut.model.Expression.sum;

import org.layercut.instances.drone.Times;
import org.layercut.model.Columns;
import org.layercut.model.Domain;
import org.layercut.model.Expression;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.AssignmentCuts;
import org.layercut.separation.graph.ReachCuts;

/**
 * The relaxation (SPR) of Tang 2021, 4.6.1: the time is at least the truck's tour, and at least
 * twice the flights from each other customer to the nearest node on it. Arcs are directed here, for
 * asymmetric times.
 *
 * @param ring the truck's arcs y
 * @param x whether the truck visits a node; the depot's says whether it moves at all
 * @param assigned the columns of z by customer and node; z_ii is x_i
 * @param time the column of v
 * @param unit the LP's unit of v
 */
public record RingStar(Walk ring, Variables x, int[][] assigned, int time, double unit) {
  public static final CutFamily FAMILY =
      new CutFamily(
          "ring-star", "A set is left if a customer is assigned into it", "Tang 2021, (4.7)");

  /**
   * No tour of interest takes longer than {@code horizon}, and a good one about {@code typical}.
   */
  public static RingStar addTo(Model model, Times times, double horizon, double typical) {
    int n = times.size();
    Index nodes = Index.ids(n);
    Index customers = nodes.from(1);
    double unit = Model.unit(typical);
    double end = horizon * (1 + 1e-9);
    // A time past the horizon rules its arc out just as well at twice the horizon.
    double never = 2 * end + unit;
    Variables x = model.variables("x", nodes, i -> Domain.binary());
    Walk y = Walk.addTo(model, "y", nodes, "leave (4.6)", "enter (4.6)", x::at);
    int time = model.size();
    Expression v = model.variable("v", Domain.continuous(0, end).costing(1).inUnitsOf(unit));
    Variables toOther =
        model.variables("z", customers, nodes, (i, j) -> Domain.continuous(0, 1).when(i != j));
    int[][] assigned =
        Columns.of(n, n, (i, j) -> i == j && i > 0 ? x.column(i) : toOther.column(i, j));
    Index.Two<Expression> z = (i, j) -> Expression.column(assigned[i][j]);

    model.forAll("4.4", customers, i -> sum(nodes, j -> z.at(i, j)).equalTo(1));
    model.add("4.8", v.atLeast(y.length((i, j) -> Math.min(times.truck()[i][j], never))));
    model.add(
        "4.9",
        v.atLeast(
            sum(
                customers,
                nodes,
                (i, j) ->
                    z.at(i, j)
                        .times(
                            Math.min(
                                2 * Math.min(times.drone()[i][j], times.drone()[j][i]), never)))));
    model.require(
        new AssignmentCuts(
            FAMILY, assigned, Columns.of(n, j -> j == 0 ? -1 : x.column(j)))); // (4.5)
    model.require(
        new ReachCuts(
            FAMILY,
            y.table(),
            customers.stream()
                .mapToObj(
                    i ->
                        nodes.stream()
                            .mapToObj(j -> new int[] {j, assigned[i][j]})
                            .toArray(int[][]::new))
                .toList(),
            1)); // (4.7)
    return new RingStar(y, x, assigned, time, unit);
  }
}
