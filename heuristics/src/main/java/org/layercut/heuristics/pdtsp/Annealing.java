package org.layercut.heuristics.pdtsp;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.layercut.heuristics.route.BestPath;
import org.layercut.heuristics.search.Cooling;
import org.layercut.heuristics.search.Walk;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Doubles;

/**
 * Simulated annealing over local optima. A step disturbs the route, by {@link RuinAndRecreate} or
 * by random exchanges of segments, and repairs it by {@link SegmentExchange}.
 */
public final class Annealing implements Walk {
  /** Temperatures are multiples of the median loss of a step, so costs may have any scale. */
  private static final double HOT = 0.7;

  private static final double COLD = 0.05;
  private static final double KICKS = 0.3;
  private static final int SAMPLES = 101;
  private static final int KICK_TRIES = 20;
  private static final int LONGEST_KICK = 30;

  private final BestPath best;
  private final SplittableRandom random;
  private final WorkingRoute route;
  private final SegmentExchange descent;
  private final RuinAndRecreate rebuilder;
  private final int n;
  private final Doubles losses = new Doubles();
  private final int[] current;
  private double currentCost;
  private double medianLoss;
  private double hot;

  public Annealing(BestPath best, SplittableRandom random, Deadline deadline) {
    this.best = best;
    this.random = random;
    Network network = best.network();
    Neighbours neighbours = new Neighbours(network, deadline);
    n = network.size();
    current = new int[n];
    route = new WorkingRoute(network, network.precedences().topologicalOrder());
    descent = new SegmentExchange(route, neighbours);
    rebuilder = new RuinAndRecreate(network, neighbours, random);
  }

  /** One cooling from a feasible path; {@code heat} from 0 to 1 scales the starting temperature. */
  public void cool(int[] start, long steps, double heat, Deadline deadline) {
    route.set(start);
    IntStream.range(0, n).forEach(descent::touch);
    descent.descend();
    best.offer(route.path);
    accept();
    hot = COLD * Math.pow(HOT / COLD, heat);
    Cooling.run(this, n > 3 ? steps : 0, random, deadline);
  }

  @Override
  public boolean propose() {
    if (random.nextDouble() < KICKS ? !kick() : !rebuild()) {
      return false;
    }
    descent.descend();
    observe(loss());
    return true;
  }

  @Override
  public double loss() {
    return route.cost() - currentCost;
  }

  @Override
  public double temperature(double progress) {
    return medianLoss * hot * Math.pow(COLD / hot, progress);
  }

  @Override
  public void accept() {
    System.arraycopy(route.path, 0, current, 0, n);
    currentCost = route.cost();
    if (currentCost < best.cost()) {
      best.offer(current);
    }
  }

  @Override
  public void reject() {
    route.set(current);
  }

  @Override
  public int stepsPerPoll() {
    return 16;
  }

  private void observe(double loss) {
    if (losses.size() < SAMPLES && route.improves(-loss)) {
      losses.add(loss);
      medianLoss = Arrays.stream(losses.toArray()).sorted().toArray()[losses.size() / 2];
    }
  }

  private boolean rebuild() {
    Optional<int[]> rebuilt = rebuilder.rebuild(route);
    rebuilt.ifPresent(
        path -> {
          for (int p = 0; p + 1 < n; p++) {
            if (route.position[path[p]] + 1 != route.position[path[p + 1]]) {
              descent.touch(path[p]);
            }
          }
          route.set(path);
        });
    return rebuilt.isPresent();
  }

  /** Two or three exchanges close together: the descent would just undo a single one. */
  private boolean kick() {
    int centre = random.nextInt(n - 3);
    int wanted = random.nextInt(2, 4);
    int done = 0;
    for (int attempt = 0; attempt < KICK_TRIES && done < wanted; attempt++) {
      int reach = 1 + random.nextInt(LONGEST_KICK);
      int h = Math.max(0, centre - random.nextInt(reach));
      int i = Math.min(n - 3, h + 1 + random.nextInt(reach));
      int j = Math.min(n - 2, i + 1 + random.nextInt(reach));
      if (route.canExchange(h, i, j)) {
        descent.touchAround(h);
        descent.touchAround(i);
        descent.touchAround(j);
        route.exchange(h, i, j);
        done++;
      }
    }
    return done > 0;
  }
}
