package org.layercut.model.hub;

import static org.layercut.model.Expression.sum;

import org.layercut.instances.hub.Facilities;
import org.layercut.model.Columns;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.AssignmentCuts;

/**
 * The strong formulation of facility location (Balinski 1965).
 *
 * @param y whether facility i is open
 * @param x the share of customer j that facility i serves
 */
public record FacilityModel(Variables y, Variables x, Index sites, Index customers) {
  public static final CutFamily FAMILY =
      new CutFamily("open-facility", "A customer is served by an open facility", "Balinski 1965");

  /** With {@code lazy}, the rows that link serving to opening are separated. */
  public static FacilityModel addTo(Model model, Facilities facilities, boolean lazy) {
    Index sites = Index.ids(facilities.opening().length);
    Index customers = Index.ids(facilities.serving().length);
    model.expect((double) sites.size() * customers.size());
    // A customer is served whole by the nearest open facility, unless a user's rows forbid that.
    Domain share = model.isOpen() ? Domain.binary() : Domain.continuous(0, 1);
    Variables y =
        model.variables("y", sites, i -> Domain.binary().costing(facilities.opening()[i]));
    Variables x =
        model.variables("x", customers, sites, (j, i) -> share.costing(facilities.serving()[j][i]));

    model.forAll("serve", customers, j -> sum(sites, i -> x.at(j, i)).equalTo(1));
    if (lazy) {
      model.require(
          new AssignmentCuts(
              FAMILY,
              Columns.of(customers.size(), sites.size(), x::column),
              Columns.of(sites.size(), y::column)));
    } else {
      model.forAll("open", customers, sites, (j, i) -> x.at(j, i).atMost(y.at(i)));
    }
    return new FacilityModel(y, x, sites, customers);
  }

  public int[] opened(double[] point) {
    return sites.stream().filter(i -> y.value(point, i) > 0.5).toArray();
  }
}
