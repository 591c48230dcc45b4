package org.layercut.model.drone;

import java.util.function.Consumer;
import org.layercut.instances.drone.Times;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Tolerance;
import org.layercut.model.Domain;
import org.layercut.model.Expression;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.ReachCuts;

/**
 * The MIP of Tang 2021, appendix B, without loops and range. The depot's a is the thesis' a_0': the
 * time at which both vehicles are back.
 *
 * @param truck the arcs xT
 * @param drone the arcs xD, flown or ridden
 * @param byTruck yT: the truck serves a customer alone
 * @param byDrone yD: the drone does
 * @param combined yC: both vehicles are there
 */
public record ArrivalModel(
    Walk truck, Walk drone, Variables byTruck, Variables byDrone, Variables combined) {
  public static final CutFamily SUBTOURS =
      new CutFamily("subtour", "A set with a visited node is left", "layercut");

  /**
   * No tour of interest takes longer than {@code horizon}, which makes the big-M values. The
   * subtour cuts, which appendix B lacks, are part of the model or else only on offer.
   */
  public static ArrivalModel addTo(Model model, Times times, double horizon, boolean subtours) {
    int n = times.size();
    Index nodes = Index.ids(n);
    Index customers = nodes.from(1);
    Variables yT = model.variables("yT", customers, i -> Domain.binary());
    Variables yD = model.variables("yD", customers, i -> Domain.binary());
    Variables yC = model.variables("yC", customers, i -> Domain.binary());
    Expression one = Expression.constant(1);
    // At the depot these are (B.4) and (B.7).
    Walk xT =
        Walk.addTo(model, "xT", nodes, "B.3", "B.2", i -> i == 0 ? one : yT.at(i).plus(yC.at(i)));
    Walk xD =
        Walk.addTo(model, "xD", nodes, "B.6", "B.5", i -> i == 0 ? one : yD.at(i).plus(yC.at(i)));

    model.forAll("B.8", customers, i -> yT.at(i).plus(yD.at(i)).plus(yC.at(i)).equalTo(1));
    model.forAll(
        "B.11",
        customers,
        customers,
        (i, j) -> xD.at(i, j).plus(xD.at(j, i)).atMost(yC.at(i).plus(yC.at(j))).when(i < j));
    addTimes(model, times, horizon, xT, xD);
    Consumer<Separator> cuts = subtours ? model::require : model::offer;
    cuts.accept(
        new ReachCuts(
            SUBTOURS,
            xT.table(),
            ReachCuts.visits(n, i -> new int[] {yT.column(i), yC.column(i)}),
            1));
    cuts.accept(
        new ReachCuts(
            SUBTOURS,
            xD.table(),
            ReachCuts.visits(n, i -> new int[] {yD.column(i), yC.column(i)}),
            1));
    return new ArrivalModel(xT, xD, yT, yD, yC);
  }

  private static void addTimes(Model model, Times times, double horizon, Walk xT, Walk xD) {
    int n = times.size();
    Index nodes = xT.nodes();
    double unit = Model.unit(horizon);
    double end = horizon * (times.whole() ? 1 : 1 + 1e-9);
    // A time past the horizon rules its arc out just as well at twice the horizon.
    double[][] tT = Tables.of(n, n, (i, j) -> Math.min(times.truck()[i][j], 2 * end + unit));
    double[][] tD = Tables.of(n, n, (i, j) -> Math.min(times.drone()[i][j], 2 * end + unit));
    double[][] either = Tables.of(n, n, (i, j) -> Math.min(tT[i][j], tD[i][j]));
    double[][] quickest = Tables.shortestPaths(Tables.copy(either), model.deadline());
    double[][] m =
        Tables.of(
            n,
            n,
            (i, j) ->
                i == 0
                    ? 0
                    : Math.max(
                        0, end - quickest[i][0] - quickest[0][j] * (1 - Tolerance.REORDERED)));
    Variables a =
        model.variables(
            "a",
            nodes,
            i ->
                Domain.continuous(0, i == 0 ? end : Math.max(0, end - quickest[i][0]))
                    .costing(i == 0 ? 1 : 0)
                    .inUnitsOf(unit)); // (B.1), (B.14)
    Index.Two<Expression> wait = (i, j) -> a.at(j).minus(a.at(i).when(i != 0));

    model.forAll(
        "earliest",
        nodes.from(1),
        i -> a.at(i).atLeast(quickest[0][i] * (1 - Tolerance.REORDERED)));
    model.forAll(
        "B.9",
        nodes,
        nodes,
        (i, j) ->
            wait.at(i, j)
                .atLeast(xT.at(i, j).times(m[i][j] + tT[i][j]).minus(m[i][j]))
                .when(i != j));
    // A slower drone that rides on the truck takes the truck's time.
    model.forAll(
        "B.10",
        nodes,
        nodes,
        (i, j) ->
            wait.at(i, j)
                .plus(xT.at(i, j).times(tD[i][j] - either[i][j]))
                .atLeast(xD.at(i, j).times(m[i][j] + tD[i][j]).minus(m[i][j]))
                .when(i != j));
    model.add("truck_total (B.15)", a.at(0).atLeast(xT.length((i, j) -> tT[i][j])));
    model.add("drone_total (B.15)", a.at(0).atLeast(xD.length((i, j) -> either[i][j])));
  }
}
