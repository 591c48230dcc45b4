package org.layercut.model.hub;

import static org.layercut.model.Expression.sum;

import java.util.Arrays;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Tolerance;
import org.layercut.model.Columns;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.hub.TransferCuts;

/**
 * The CHLP in its assignments alone, with Benders cuts for the transport between hubs: as strong as
 * the model with a variable per pair of assignments. For the HND it is a relaxation, in which
 * trucks also pay for returning empty.
 */
public final class TransferModel {
  private TransferModel() {}

  /** A known solution costs {@code known}, so that no pair of sites need be charged much more. */
  public static Assignments addTo(Model model, HubCosts costs, Domains domains, double known) {
    int n = costs.size();
    HubCosts relaxed = costs.relaxed(model.deadline());
    double ceiling =
        model.isUntouched()
            ? known
            : Math.max(
                known, Tables.entries(costs.flows()).sum() * Tables.magnitude(relaxed.transfer()));
    double unit = known > 0 ? Math.scalb(1.0, Math.getExponent(0.05 * known / n)) : 1;
    Assignments spokes = Assignments.addTo(model, costs, domains, true, true);
    Variables transfer =
        model.variables(
            "transfer",
            spokes.sites(),
            i -> Domain.continuous(0, 2 * n * ceiling).costing(1).inUnitsOf(unit));
    model.require(
        new TransferCuts(
            relaxed,
            spokes.table(),
            domains.hubs(),
            Columns.of(n, transfer::column),
            unit,
            2 * ceiling));
    if (costs.hasTrucks()) {
      addEmptyRoom(model, costs, relaxed, spokes, spokes.sites().where(p -> domains.allows(p, p)));
    }
    return spokes;
  }

  /** A hub that receives more than it sends has that much room leave it unused, in truckloads. */
  private static void addEmptyRoom(
      Model model, HubCosts costs, HubCosts relaxed, Assignments spokes, Index hubs) {
    Index sites = spokes.sites();
    double[] surplus =
        sites.stream()
            .mapToDouble(
                i ->
                    sites.stream().mapToDouble(j -> costs.flows()[j][i] - costs.flows()[i][j]).sum()
                        / costs.capacity())
            .toArray();
    double most = Arrays.stream(surplus).map(Math::abs).sum();
    double roundOff = Tolerance.REORDERED * Tables.entries(costs.flows()).sum() / costs.capacity();
    Variables empty =
        model.variables(
            "empty",
            hubs,
            hubs,
            (p, q) ->
                Domain.continuous(0, most)
                    .costing(costs.capacity() * relaxed.transfer()[p][q])
                    .when(p != q));
    model.forAll(
        "room",
        hubs,
        p ->
            sum(hubs, q -> empty.at(p, q).minus(empty.at(q, p)))
                .atLeast(sum(sites, i -> spokes.z().at(i, p).times(surplus[i])).minus(roundOff)));
  }
}
