package org.layercut.instances.route;

import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.geometry.Points;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.instances.pdtsp.Precedences;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/** Applies {@code --problem} and {@code --set capacity} to what a file says. */
public final class Variants {
  public static final Setting<Long> CAPACITY =
      Setting.whole(
          "capacity",
          0,
          1_000_000_000_000_000L,
          "Vehicle capacity, in place of the file's. An SOP gets a unit commodity per"
              + " non-transitive precedence.");

  public static final Setting<String> PAIRING =
      Setting.file("pairing", "A .mtc file that pairs the first nodes of a graph into requests.");

  private static final double FEW_UNITS = 5;

  private Variants() {}

  public static PdtspInstance build(
      RouteBuilder builder, Optional<Problem> asked, Settings settings) {
    Optional<Long> capacity = settings.get(CAPACITY);
    Problem problem = asked.orElse(capacity.isPresent() ? Problem.MPDTSP : builder.problem());
    if (problem != Problem.MPDTSP) {
      if (capacity.isPresent()) {
        throw new InputException(
            "problem " + problem.id() + " has no capacity; use --problem mpdtsp");
      }
      builder.dropLoads();
    }
    PdtspInstance plain = builder.problem(problem).build();
    if (problem == Problem.TSP
        && !plain.precedences().isEmpty()
        && !Precedences.of(plain).customerPairs().isEmpty()) {
      throw builder
          .at(1)
          .error("the file has precedences, so it is no tsp; read it as sop or mpdtsp");
    }
    builder.file().ifPresent(text -> warnOfFlatCosts(plain, text));
    if (capacity.isEmpty()) {
      return plain;
    }
    builder
        .file()
        .ifPresent(
            text ->
                FileMessages.convention(
                    text,
                    "capacity",
                    capacity.get()
                        + (plain.commodities().isEmpty() ? " commodities=per-precedence" : "")));
    if (plain.commodities().isEmpty()) {
      addCommodities(builder, plain, () -> 1);
    }
    return builder.capacity(capacity.get()).build();
  }

  /**
   * Rounding can leave nothing of the distances between points in the unit square, or in degrees.
   */
  private static void warnOfFlatCosts(PdtspInstance instance, TextFile text) {
    if (instance.costs() instanceof Points points && instance.size() > 3) {
      // Every distance is at most twice the longest from one node.
      double reach =
          IntStream.range(0, instance.size())
              .mapToDouble(v -> instance.cost(0, v))
              .max()
              .orElseThrow();
      boolean fractions =
          IntStream.range(0, instance.size())
              .mapToObj(instance::point)
              .flatMap(List::stream)
              .anyMatch(value -> !Decimals.isWhole(value));
      if (reach == 0 || (points.metric().isRounded() && fractions && reach <= FEW_UNITS)) {
        text.warn(
            1,
            "no distance from the first node exceeds "
                + Decimals.exact(reach)
                + " under "
                + points.metric()
                + (fractions
                    ? ", so rounding decides the route; the type EXACT_2D does not round"
                    : ""));
      }
    }
  }

  /** The rule of class 1: a commodity for each non-transitive precedence between customers. */
  static void addCommodities(RouteBuilder builder, PdtspInstance sop, LongSupplier quantities) {
    for (Precedence pair : Precedences.of(sop).customerPairs()) {
      builder.commodity(sop.id(pair.before()), sop.id(pair.after()), quantities.getAsLong());
    }
  }
}
