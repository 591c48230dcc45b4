package org.layercut.heuristics.hub;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layercut.heuristics.search.Annealer;
import org.layercut.heuristics.search.Landscape;
import org.layercut.heuristics.search.Nearest;
import org.layercut.heuristics.search.Shuffles;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.support.Deadline;
import org.layercut.instances.support.Ints;

/**
 * Ruin and recreate for the HND. A step takes a truck off a lane or puts one on, moves a site, or
 * changes the hubs, and reroutes the goods that this touches.
 */
public final class LoadingMoves implements Landscape<Loading> {
  /**
   * The search also pays this share of the detours, so that it shortens paths where that saves no
   * truck yet.
   */
  private static final double DETOUR_WEIGHT = 0.5;

  /** In mean costs of a truck. */
  private static final double TEMPERATURE = 0.15;

  private static final int ALLOCATION_STEPS_PER_SITE = 15;

  private final HubCosts costs;
  private final HubCosts relaxed;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final Consumer<Loading> listener;
  private final AllocationMoves allocation;
  private final Router router;
  private final Ints pairs = new Ints();
  private double[] volumes = new double[0];
  private double least = Double.POSITIVE_INFINITY;

  /** The listener hears of each solution that is the cheapest so far. */
  public LoadingMoves(
      HubCosts costs, Consumer<Loading> listener, SplittableRandom random, Deadline deadline) {
    this.costs = costs;
    this.listener = listener;
    this.random = random;
    this.deadline = deadline;
    relaxed = costs.relaxed(deadline);
    allocation = new AllocationMoves(relaxed, 1.1, random);
    router = new Router(costs.size());
  }

  /**
   * From a good CHLP solution, in which the mainhaul costs a little more, as it will with whole
   * trucks.
   */
  @Override
  public Loading construct() {
    Annealer<AllocationMoves.Choice> annealer =
        new Annealer<>(
            new AllocationMoves(relaxed, 1 + 0.3 * random.nextDouble(), random),
            (long) ALLOCATION_STEPS_PER_SITE * costs.size(),
            choice -> {},
            random,
            deadline);
    annealer.nextRound();
    return load(annealer.best().orElseThrow().assignment());
  }

  /** A first loading for an assignment. */
  public Loading load(int[] assignment) {
    Loading loading = new Loading(costs, assignment);
    int[] hubs = loading.hubs();
    double[][] between = costs.between(assignment);
    begin(loading);
    for (int pair = 0; pair < hubs.length * hubs.length; pair++) {
      double volume =
          between[hubs[pair / hubs.length]][hubs[pair % hubs.length]] / costs.capacity();
      loading.setTrucks(pair, Math.max(loading.trucks(pair), (int) (volume + 0.2)));
      owe(pair, volume);
    }
    router.hope = 0.5;
    return finish(loading, Ints.sortedBy(Arrays.stream(pairs.toArray()), pair -> -volumes[pair]));
  }

  @Override
  public double cost(Loading loading) {
    return loading.cost() + DETOUR_WEIGHT * loading.detours();
  }

  @Override
  public double temperature(Loading loading) {
    int arcs = loading.hubs().length * loading.hubs().length;
    return TEMPERATURE
        * 2
        * IntStream.range(0, arcs)
            .filter(arc -> loading.trucks(arc) > 0)
            .mapToDouble(loading::length)
            .average()
            .orElse(0.01 * loading.cost());
  }

  @Override
  public Loading shake(Loading old) {
    int h = old.hubs().length;
    if (h == 1 || random.nextInt(h * h) == 0) {
      int[] changed = allocation.change(old.assignment());
      return load(random.nextBoolean() ? changed : allocation.allocate(changed).assignment());
    }
    Loading loading = new Loading(old);
    begin(loading);
    int kind = random.nextInt(10);
    int lane = lane(loading);
    if (kind == 0) {
      moveSite(loading);
    }
    if (kind <= 6 && lane >= 0) {
      loading.setTrucks(lane, loading.trucks(lane) - 1);
      if (kind > 0 && random.nextInt(4) > 0) {
        router.bar(lane, loading.reverse(lane));
      }
      unload(loading, lane);
      unload(loading, loading.reverse(lane));
    }
    int end = lane < 0 ? 0 : random.nextBoolean() ? lane / h : lane % h;
    for (int added = kind >= 4 && kind <= 7 ? 1 + random.nextInt(2) : 0; added > 0; added--) {
      int arc = end * h + (end + 1 + random.nextInt(h - 1)) % h;
      loading.setTrucks(arc, loading.trucks(arc) + 1);
      for (int pair : new int[] {arc, loading.reverse(arc)}) {
        owe(pair, loading.clear(pair));
      }
      end = arc % h;
    }
    for (int more = random.nextInt(kind > 6 ? 12 : 6); more > 0; more--) {
      int other = random.nextInt(h);
      int pair = random.nextBoolean() ? end * h + other : other * h + end;
      owe(pair, loading.clear(pair));
    }
    return finish(loading, Shuffles.shuffle(pairs.toArray(), random));
  }

  private void begin(Loading loading) {
    int size = loading.hubs().length * loading.hubs().length;
    volumes = volumes.length < size ? new double[size] : volumes;
    pairs.clear();
    router.bar(-1, -1);
    router.roomPrice = 0.2 + 0.8 * random.nextDouble();
    router.hope = random.nextDouble();
  }

  /** Notes goods that have to be routed. */
  private void owe(int pair, double volume) {
    if (volume > 0) {
      if (volumes[pair] == 0) {
        pairs.add(pair);
      }
      volumes[pair] += volume;
    }
  }

  private Loading finish(Loading loading, int[] order) {
    for (int pair : order) {
      router.route(loading, pair, volumes[pair]);
      volumes[pair] = 0;
    }
    if (loading.settle().cost() < least) {
      least = loading.cost();
      listener.accept(loading);
    }
    return loading;
  }

  /** Of two random lanes with trucks, the one with more room; -1 if few have any. */
  private int lane(Loading loading) {
    int arcs = loading.hubs().length * loading.hubs().length;
    int best = -1;
    for (int tries = 0, seen = 0; tries < arcs && seen < 2; tries++) {
      int arc = random.nextInt(arcs);
      if (loading.trucks(arc) > 0) {
        seen++;
        best = best < 0 || room(loading, arc) > room(loading, best) ? arc : best;
      }
    }
    return best;
  }

  private static double room(Loading loading, int lane) {
    return loading.room(lane) + loading.room(loading.reverse(lane));
  }

  /** Takes pairs off an arc until it is not overloaded, those that only pass over it first. */
  private void unload(Loading loading, int arc) {
    int size = loading.hubs().length * loading.hubs().length;
    for (int k = 0, pair = random.nextInt(size);
        k < size && loading.room(arc) < -1e-9;
        k++, pair = (pair + 1) % size) {
      if (pair != arc && loading.uses(pair, arc)) {
        owe(pair, loading.clear(pair));
      }
    }
    if (loading.room(arc) < -1e-9) {
      owe(arc, loading.clear(arc));
    }
  }

  /**
   * Moves a site to one of the two nearest other hubs; the pairs of its old hub shrink in place.
   */
  private void moveSite(Loading loading) {
    int[] hubs = loading.hubs();
    int h = hubs.length;
    int[] assignment = loading.assignment();
    int site = random.nextInt(assignment.length);
    int from = Arrays.binarySearch(hubs, assignment[site]);
    if (assignment[site] == site) {
      return;
    }
    int[] near =
        Nearest.of(
            IntStream.range(0, h).filter(k -> k != from), k -> costs.spoke()[site][hubs[k]], 2);
    int to = near[random.nextInt(3) / 2 % near.length];
    double[] sent = new double[h];
    double[] received = new double[h];
    for (int other = 0; other < assignment.length; other++) {
      int k = Arrays.binarySearch(hubs, assignment[other]);
      sent[k] += costs.flows()[site][other] / costs.capacity();
      received[k] += costs.flows()[other][site] / costs.capacity();
    }
    for (int k = 0; k < h; k++) {
      if (k != from) {
        shrink(loading, from * h + k, sent[k]);
        shrink(loading, k * h + from, received[k]);
      }
    }
    for (int k = 0; k < h; k++) {
      if (k != to) {
        owe(to * h + k, sent[k]);
        owe(k * h + to, received[k]);
      }
    }
    loading.assign(site, hubs[to]);
  }

  private static void shrink(Loading loading, int pair, double by) {
    double share = by > 0 ? 1 - by / loading.volume(pair) : 1;
    if (share < 1) {
      loading.shrink(pair, share > 1e-9 ? share : 0);
    }
  }
}
