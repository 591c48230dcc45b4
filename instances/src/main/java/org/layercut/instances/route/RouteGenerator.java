package org.layercut.instances.route;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.layercut.instances.InputException;
import org.layercut.instances.Instances;
import org.layercut.instances.Problem;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.geometry.CostMatrix;
import org.layercut.instances.geometry.Metric;
import org.layercut.instances.geometry.Points;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.instances.support.Seeds;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.instances.support.Tables;

/**
 * Random instances in the three classes of Gouveia and Ruthmair 2015, 8.1. They may be infeasible.
 */
public final class RouteGenerator {
  private static final int HALF_SIDE = 500;
  private static final Setting<Long> CLASS =
      Setting.whole(
          "class",
          1,
          3,
          "1: from an SOP; 2: a node may serve several commodities; 3 (default): exactly one.");
  public static final Setting<Long> NODES =
      Setting.whole(
          "nodes", 3, 2000, "Nodes in the file, with both depots of a path (default 12).");
  public static final Setting<Long> COMMODITIES =
      Setting.whole(
          "commodities",
          0,
          2000,
          "Commodities, or precedences of an SOP (default: one for two customers).");
  public static final Setting<Long> MAX_DEMAND =
      Setting.whole(
          "max-demand",
          1,
          PdtspInstance.MAX_QUANTITY,
          "Quantities are drawn from 1 to this (default 5).");
  private static final Setting<String> BASE =
      Setting.file("base", "The SOP that class 1 starts from (default: a random one).");
  public static final Setting<Long> CAPACITY =
      Setting.whole(
          "capacity",
          0,
          1_000_000_000_000_000L,
          "Vehicle capacity (default: twice max-demand; for tsppdl none).");

  public static final List<Setting<?>> SETTINGS =
      List.of(CLASS, NODES, COMMODITIES, MAX_DEMAND, CAPACITY, BASE);

  private final Settings settings;
  private final Random random;
  private final long maxDemand;

  private RouteGenerator(Settings settings, long seed) {
    this.settings = settings;
    random = Seeds.forGenerator(seed);
    maxDemand = settings.get(MAX_DEMAND).orElse(5L);
  }

  public static PdtspInstance generate(Problem problem, Settings settings, long seed) {
    RouteGenerator generator = new RouteGenerator(settings, seed);
    RouteBuilder builder =
        switch (problem) {
          case TSP -> generator.only("a tsp", NODES).points(generator.nodes(), false).closed(true);
          case SOP -> generator.only("an sop", NODES, COMMODITIES).sop();
          default -> generator.mpdtsp();
        };
    return builder.problem(problem).name(problem.id() + "-s" + seed).build();
  }

  private RouteGenerator only(String what, Setting<?>... allowed) {
    settings.allowOnly(what, List.of(allowed));
    return this;
  }

  private RouteBuilder mpdtsp() {
    long kind = settings.get(CLASS).orElse(settings.get(BASE).isPresent() ? 1L : 3L);
    if (kind != 1) {
      only("class " + kind, CLASS, NODES, COMMODITIES, MAX_DEMAND, CAPACITY);
    }
    RouteBuilder builder = kind == 1 ? classOne() : kind == 2 ? classTwo() : classThree();
    return builder.capacity(settings.get(CAPACITY).orElse(2 * maxDemand));
  }

  private RouteBuilder classOne() {
    RouteBuilder builder = settings.get(BASE).map(this::base).orElseGet(this::sop);
    Variants.addCommodities(builder, builder.build(), this::quantity);
    return builder;
  }

  private RouteBuilder base(String file) {
    only("class 1 with a base", CLASS, BASE, MAX_DEMAND, CAPACITY);
    PdtspInstance sop =
        (PdtspInstance)
            Instances.read(Path.of(file), ReadOptions.defaults().withProblem(Problem.SOP));
    int n = sop.size();
    RouteBuilder builder = new RouteBuilder(new CostMatrix(Tables.of(n, n, sop::cost)));
    sop.precedences().forEach(pair -> builder.precedence(pair.before() + 1, pair.after() + 1));
    return builder;
  }

  private RouteBuilder classTwo() {
    RouteBuilder builder = points(nodes(), true);
    pairs(true).forEach(pair -> builder.commodity(pair.before(), pair.after(), quantity()));
    return builder;
  }

  private RouteBuilder classThree() {
    int m = commodities();
    if (settings.get(NODES).isPresent() && nodes() != 2 * m + 2) {
      throw new InputException(
          "class 3 has two nodes per commodity and two depots, so "
              + nodes()
              + " nodes do not fit "
              + m
              + " commodities; try --set class=2");
    }
    RouteBuilder builder = points(2 * m + 2, true);
    for (int k = 1; k <= m; k++) {
      builder.commodity(2 * k, 2 * k + 1, quantity());
    }
    return builder;
  }

  private RouteBuilder sop() {
    double[][] costs = new double[nodes()][nodes()];
    for (double[] row : costs) {
      Arrays.setAll(row, j -> random.nextInt(2 * HALF_SIDE + 1));
    }
    RouteBuilder builder = new RouteBuilder(new CostMatrix(costs));
    pairs(false).forEach(pair -> builder.precedence(pair.before(), pair.after()));
    return builder;
  }

  /** Distinct pairs of ids that agree with one hidden order, so they form no cycle. */
  private Set<Precedence> pairs(boolean withDepots) {
    List<Integer> order = new ArrayList<>(IntStream.range(2, nodes()).boxed().toList());
    Collections.shuffle(order, random);
    if (withDepots) {
      order.add(0, 1);
      order.add(nodes());
    }
    int size = order.size();
    int possible = size * (size - 1) / 2 - (withDepots ? 1 : 0);
    if (commodities() > possible) {
      throw new InputException(nodes() + " nodes allow at most " + possible + " commodities");
    }
    Set<Precedence> pairs = new LinkedHashSet<>();
    while (pairs.size() < commodities()) {
      int a = random.nextInt(size);
      int b = random.nextInt(size);
      if (a < b && !(withDepots && b - a == size - 1)) {
        pairs.add(new Precedence(order.get(a), order.get(b)));
      }
    }
    return pairs;
  }

  private RouteBuilder points(int n, boolean endAtDepot) {
    return points(n, endAtDepot, random);
  }

  /** Whole points in a square whose centre is the depot. */
  public static RouteBuilder points(int n, boolean endAtDepot, Random random) {
    double[][] points = new double[n][2];
    for (int i = 1; i < (endAtDepot ? n - 1 : n); i++) {
      Arrays.setAll(points[i], k -> random.nextInt(2 * HALF_SIDE + 1) - HALF_SIDE);
    }
    return new RouteBuilder(new Points(points, Metric.EUC_2D));
  }

  private int nodes() {
    return settings.get(NODES).orElse(12L).intValue();
  }

  private int commodities() {
    return settings.get(COMMODITIES).orElse((nodes() - 2L) / 2).intValue();
  }

  private long quantity() {
    return 1L + random.nextInt((int) maxDemand);
  }
}
