package org.layercut.model.hub;

import static org.layercut.model.Expression.sum;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.layercut.instances.hub.HubCosts;
import org.layercut.model.Columns;
import org.layercut.model.Domain;
import org.layercut.model.Index;
import org.layercut.model.Model;
import org.layercut.model.Variables;
import org.layercut.separation.CutFamily;
import org.layercut.separation.graph.AssignmentCuts;

/**
 * The block of hubs and spokes, with their costs: Tang 2021, (2.8) and (2.9).
 *
 * @param z whether site i is assigned to hub p; z_pp says that p is a hub
 * @param sites all sites
 */
public record Assignments(Variables z, Index sites) {
  public static final CutFamily FAMILY =
      new CutFamily("open-hub", "A site is assigned to an open hub", "Tang 2021, (2.8)");

  /**
   * With {@code lazy}, (2.8) is separated. Without {@code wholeSpokes} only the hubs are binary:
   * HC-HND, Definition 2.4.1.
   */
  public static Assignments addTo(
      Model model, HubCosts costs, Domains domains, boolean lazy, boolean wholeSpokes) {
    model.expect(domains.size());
    Index sites = Index.ids(costs.size());
    Variables z =
        model.variables(
            "z",
            sites,
            sites,
            (i, p) ->
                (i == p || wholeSpokes ? Domain.binary() : Domain.continuous(0, 1))
                    .costing(costs.spoke()[i][p])
                    .when(domains.allows(i, p)));
    Assignments spokes = new Assignments(z, sites);

    model.forAll("2.9", sites, i -> sum(sites, p -> z.at(i, p)).equalTo(1));
    if (lazy) {
      model.require(
          new AssignmentCuts(
              FAMILY, spokes.table(), Columns.of(sites.size(), p -> z.column(p, p))));
    } else {
      model.forAll(
          "2.8",
          sites,
          sites,
          (i, p) -> z.at(i, p).atMost(z.at(p, p)).when(i != p && domains.allows(i, p)));
    }
    return spokes;
  }

  /** The columns of z by site and hub; -1 for none. */
  public int[][] table() {
    return Columns.of(sites.size(), sites.size(), z::column);
  }

  public int[] hubs(double[] point) {
    return sites.stream().filter(p -> z.value(point, p, p) > 0.5).toArray();
  }

  /** Each site's hub; nothing unless all have one that is open. */
  public Optional<int[]> assignment(double[] point) {
    int[] hubs = hubs(point);
    int[] assignment =
        sites.stream()
            .map(
                i ->
                    Arrays.stream(hubs)
                        .filter(p -> z.value(point, i, p) > 0.5)
                        .findFirst()
                        .orElse(-1))
            .toArray();
    return Optional.of(assignment)
        .filter(all -> Arrays.stream(all).allMatch(hub -> hub >= 0 && all[hub] == hub));
  }

  public IntStream columns(int[] assignment) {
    return sites.stream().map(i -> z.column(i, assignment[i]));
  }
}
