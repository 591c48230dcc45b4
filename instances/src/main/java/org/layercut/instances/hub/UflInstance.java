package org.layercut.instances.hub;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.layercut.instances.Api;
import org.layercut.instances.BuiltInInstance;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.io.Json;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Digest;
import org.layercut.instances.support.Tables;

/**
 * An instance of uncapacitated facility location: open some facilities and serve each customer from
 * one. Facilities and customers are each numbered from 0; in a solution, facility i has the id i +
 * 1.
 */
@Api
public final class UflInstance extends BuiltInInstance {
  private final String name;
  private final double[] opening;
  private final double[][] serving;
  private final boolean integral;

  /**
   * An instance from copies of the arrays.
   *
   * @param opening the cost of each facility
   * @param serving the cost of serving all of a customer, by customer and facility
   * @throws InputException if there is no facility, the sizes differ, or a cost is negative or too
   *     large to add exactly
   */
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

  /** The number of candidate facilities. */
  public int facilities() {
    return opening.length;
  }

  /** The number of customers. */
  public int customers() {
    return serving.length;
  }

  /** The cost of opening a facility, numbered from 0. */
  public double openingCost(int facility) {
    return opening[facility];
  }

  /** The cost of serving a customer from a facility, both numbered from 0. */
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
  public String variant() {
    return withConventions("");
  }

  @Override
  protected Map<String, Object> sizes() {
    return Json.object("facilities", facilities(), "customers", customers());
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
