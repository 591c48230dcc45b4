package org.layercut.separation.hub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.support.Doubles;
import org.layercut.instances.support.Ints;
import org.layercut.instances.support.Tables;
import org.layercut.instances.support.Tolerance;
import org.layercut.instances.support.Transportation;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.Separator;

/**
 * Benders cuts on the transport between hubs (Meier and Clausen 2018; Zetina, Contreras and
 * Jayaswal). Two sites' goods cost at least the transportation problem between their fractional
 * assignments. Each site has one column for its half of the pairs. Exact.
 *
 * @param z the column by site and hub; -1 for none
 * @param domains each site's hubs
 * @param theta the column of each site's share
 * @param unit the order of magnitude of a share, by which violations are judged
 * @param ceiling a pair is charged no more than this, which no solution of interest pays
 */
public record TransferCuts(
    HubCosts costs, int[][] z, int[][] domains, int[] theta, double unit, double ceiling)
    implements Separator {
  public static final CutFamily FAMILY =
      new CutFamily(
          "transfer", "Benders cuts on the transport between hubs", "Meier and Clausen 2018");

  /** In a tree, a cut is wanted if it is violated by this share of the usual threshold. */
  private static final double STRICTNESS = 100;

  @Override
  public CutFamily family() {
    return FAMILY;
  }

  @Override
  public void separate(double[] point, Round round) {
    int n = z.length;
    int[][] supports =
        IntStream.range(0, n)
            .mapToObj(i -> Arrays.stream(domains[i]).filter(k -> point[z[i][k]] > 1e-9).toArray())
            .toArray(int[][]::new);
    for (int i = 0; i < n && round.hasTime(); i++) {
      List<Pair> pairs = new ArrayList<>();
      // Going half way round the circle of sites meets each pair once.
      for (int step = 1; 2 * step < n || (2 * step == n && i < step); step++) {
        pairs.add(new Pair(i, (i + step) % n, supports, point));
      }
      double excess =
          (pairs.stream().mapToDouble(pair -> pair.value).sum() - point[theta[i]]) / unit;
      if (excess > 1e-6 && round.exceeded(STRICTNESS * excess)) {
        round.add(row(i, pairs));
      }
    }
  }

  private Row row(int i, List<Pair> pairs) {
    Ints columns = new Ints();
    Doubles coefficients = new Doubles();
    double[] own = new double[domains[i].length];
    double side = 0;
    for (Pair pair : pairs) {
      side += add(pair.j, pair.extend(own), columns, coefficients);
    }
    side += add(i, own, columns, coefficients);
    columns.add(theta[i]);
    coefficients.add(1);
    // A pair's duals take at most 8 operations, and each pair one more in either sum.
    double error =
        Tolerance.roundOff(
            8 + 2 * pairs.size(), pairs.stream().mapToDouble(pair -> pair.magnitude).sum());
    return new Row(
        FAMILY.name(),
        columns.toArray(),
        coefficients.toArray(),
        side - error,
        Double.POSITIVE_INFINITY);
  }

  /** A site has one hub, so its least dual can go to the right side, which is returned. */
  private double add(int site, double[] duals, Ints columns, Doubles coefficients) {
    double least = Arrays.stream(duals).min().orElseThrow();
    for (int k = 0; k < duals.length; k++) {
      if (duals[k] - least > 1e-9 * unit) {
        columns.add(z[site][domains[site][k]]);
        coefficients.add(least - duals[k]);
      }
    }
    return least;
  }

  /** Two sites with the duals of their transportation problem on the supports. */
  private final class Pair {
    final int j;
    final double value;

    /** After {@link #extend}, a bound on the sum of any two of its duals. */
    double magnitude;

    private final int i;
    private final double forth;
    private final double back;
    private final int[] first;
    private final int[] second;
    private final double[] u;
    private final double[] v;

    Pair(int i, int j, int[][] supports, double[] point) {
      this.i = i;
      this.j = j;
      forth = costs.flows()[i][j];
      back = costs.flows()[j][i];
      first = supports[i];
      second = supports[j];
      double[] supply = Arrays.stream(first).mapToDouble(k -> point[z[i][k]]).toArray();
      double[] demand = Arrays.stream(second).mapToDouble(l -> point[z[j][l]]).toArray();
      u =
          Transportation.sourceDuals(
              Tables.of(first.length, second.length, (k, l) -> cost(first[k], second[l])),
              supply.clone(),
              demand.clone());
      v = greatest(second, first, u, false);
      value =
          IntStream.range(0, u.length).mapToDouble(k -> u[k] * supply[k]).sum()
              + IntStream.range(0, v.length).mapToDouble(l -> v[l] * demand[l]).sum();
    }

    /**
     * Extends the duals to all hubs, as the mean of favouring either site. Adds the first site's to
     * {@code own}, and returns the second's.
     */
    double[] extend(double[] own) {
      if (forth + back == 0) {
        return new double[domains[j].length];
      }
      double[] early = greatest(domains[j], first, u, false);
      double[] late = greatest(domains[i], domains[j], early, true);
      double[] otherEarly = greatest(domains[i], second, v, true);
      double[] otherLate = greatest(domains[j], domains[i], otherEarly, false);
      magnitude =
          Tables.magnitude(new double[][] {late, otherEarly})
              + Tables.magnitude(new double[][] {early, otherLate});
      for (int k = 0; k < own.length; k++) {
        own[k] += (late[k] + otherEarly[k]) / 2;
      }
      Arrays.setAll(early, l -> (early[l] + otherLate[l]) / 2);
      return early;
    }

    /** The greatest duals at some hubs of one site that the other site's duals allow. */
    private double[] greatest(int[] at, int[] others, double[] duals, boolean ofFirst) {
      double[] result = new double[at.length];
      for (int k = 0; k < at.length; k++) {
        double least = Double.POSITIVE_INFINITY;
        for (int l = 0; l < others.length; l++) {
          double room = (ofFirst ? cost(at[k], others[l]) : cost(others[l], at[k])) - duals[l];
          if (room < least) {
            least = room;
          }
        }
        result[k] = least;
      }
      return result;
    }

    private double cost(int k, int l) {
      double cost = forth * costs.transfer()[k][l] + back * costs.transfer()[l][k];
      return cost < ceiling ? cost : ceiling;
    }
  }
}
