package org.layercut.instances.hub;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.instances.Api;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Digest;
import org.layercut.instances.support.Tables;

/**
 * An instance of uncapacitated facility location. Facilities and customers have the ids 1, 2 and so
 * on.
 */
@Api
public final class UflInstance implements Instance {
  private final String name;
  private final double[] opening;
  private final double[][] serving;
  private final boolean integral;

  /** The costs of serving are by customer and facility. */
  public UflInstance(String name, double[] opening, double[][] serving) {
    this.name = name;
    this.opening = opening.clone();
    this.serving = Tables.copy(serving);
    if (opening.length == 0
        || Arrays.stream(serving).anyMatch(row -> row.length != opening.length)) {
      throw new InputException("each customer needs a cost for each of at least one facility");
    }
    if (!DoubleStream.concat(Arrays.stream(opening), Tables.entries(serving))
        .allMatch(cost -> cost >= 0 && cost * (opening.length + serving.length) <= 0x1p53)) {
      throw new InputException(
          "costs must not be negative, and any sum of them must stay under 2^53");
    }
    integral = Arrays.stream(opening).allMatch(Decimals::isWhole) && Tables.isWhole(serving);
  }

  public int facilities() {
    return opening.length;
  }

  public int customers() {
    return serving.length;
  }

  public double openingCost(int facility) {
    return opening[facility];
  }

  public double servingCost(int customer, int facility) {
    return serving[customer][facility];
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Problem problem() {
    return Problem.UFL;
  }

  @Override
  public boolean hasIntegerCosts() {
    return integral;
  }

  @Override
  public String fingerprint() {
    return new Digest()
        .add(problem().id())
        .add(opening.length)
        .add(opening)
        .addRows(serving)
        .finish();
  }

  @Override
  public Verdict check(Solution solution) {
    if (!(solution instanceof Allocation allocation)
        || allocation.assignment().size() != customers()) {
      return Verdict.reject("the solution must assign each of " + customers() + " customers");
    }
    if (allocation.open().stream().anyMatch(id -> id < 1 || id > facilities())) {
      return Verdict.reject("the facilities are 1 to " + facilities());
    }
    return Verdict.accept(
        allocation.open().stream().mapToDouble(id -> opening[id - 1]).sum()
            + IntStream.range(0, customers())
                .mapToDouble(j -> serving[j][allocation.assignment().get(j) - 1])
                .sum());
  }
}
