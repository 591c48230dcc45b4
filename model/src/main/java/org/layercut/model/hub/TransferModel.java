package org.layercut.model.hub;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.support.Tables;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.separation.hub.TransferCuts;

/**
 * The CHLP in its assignments alone, with Benders cuts for the transport between hubs: as strong as
 * the model with a variable per pair of assignments. For the HND it is a relaxation, in which
 * trucks also pay for returning empty.
 */
public final class TransferModel {
  private TransferModel() {}

  /** No solution of interest costs more than {@code ceiling}. */
  public static Assignments addTo(Model model, HubCosts costs, Domains domains, double ceiling) {
    int n = costs.size();
    HubCosts relaxed = costs.relaxed(model.deadline());
    Assignments spokes = Assignments.addTo(model, costs, domains, true, true);
    double unit = ceiling > 0 ? Math.scalb(1.0, Math.getExponent(0.05 * ceiling / n)) : 1;
    int[] theta =
        IntStream.range(0, n)
            .map(i -> model.continuous("transfer_" + (i + 1), 2 * n * ceiling / unit, unit))
            .toArray();
    model.require(new TransferCuts(relaxed, spokes.z(), domains.hubs(), theta, unit, 2 * ceiling));
    if (costs.hasTrucks()) {
      addEmptyRoom(model, costs, relaxed, spokes, domains.candidates());
    }
    return spokes;
  }

  /** A hub that receives more than it sends has that much room leave it unused. */
  private static void addEmptyRoom(
      Model model, HubCosts costs, HubCosts relaxed, Assignments spokes, int[] hubs) {
    int n = costs.size();
    double[] surplus =
        IntStream.range(0, n)
            .mapToDouble(
                i ->
                    IntStream.range(0, n)
                            .mapToDouble(j -> costs.flows()[j][i] - costs.flows()[i][j])
                            .sum()
                        / costs.capacity())
            .toArray();
    double most = Arrays.stream(surplus).map(Math::abs).sum();
    int[][] empty = new int[n][n];
    for (int p : hubs) {
      for (int q : hubs) {
        empty[p][q] =
            p == q
                ? -1
                : model.continuous(
                    "empty_" + (p + 1) + "_" + (q + 1),
                    most,
                    costs.capacity() * relaxed.transfer()[p][q]);
      }
    }
    for (int p : hubs) {
      RowBuilder row =
          model
              .row("room_" + (p + 1))
              .addAll(1, q -> empty[p][q], hubs)
              .addAll(-1, q -> empty[q][p], hubs);
      IntStream.range(0, n).forEach(i -> row.add(-surplus[i], spokes.z()[i][p]));
      row.atLeast(-1e-12 * Tables.entries(costs.flows()).sum() / costs.capacity());
    }
  }
}
