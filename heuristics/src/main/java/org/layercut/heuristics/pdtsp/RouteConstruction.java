package org.layercut.heuristics.pdtsp;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.layercut.heuristics.search.Grasp;
import org.layercut.instances.pdtsp.Network;

/** Randomised construction with an archive against repeats (Gouveia and Ruthmair 2015, 7.3). */
public final class RouteConstruction {
  private static final int CHOICES = 2;

  private final Network network;
  private final SplittableRandom random;
  private final Grasp<int[]> frame = new Grasp<>(CHOICES, Arrays::hashCode);

  public RouteConstruction(Network network, SplittableRandom random) {
    this.network = network;
    this.random = random;
  }

  /** A feasible path not built before, guided by these costs. */
  public Optional<int[]> construct(double[][] costs) {
    return frame.construct(choices -> NearestNeighbour.construct(network, costs, choices, random));
  }
}
