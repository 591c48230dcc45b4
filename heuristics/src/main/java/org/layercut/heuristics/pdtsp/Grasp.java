package org.layercut.heuristics.pdtsp;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.layercut.instances.pdtsp.Network;

/** Randomised construction with an archive against repeats (Gouveia and Ruthmair 2015, 7.3). */
public final class Grasp {
  private static final int TRIES = 10;
  private static final int LARGEST_ARCHIVE = 100_000;

  private final Network network;
  private final SplittableRandom random;
  private final Set<Integer> archive = new HashSet<>();

  public Grasp(Network network, SplittableRandom random) {
    this.network = network;
    this.random = random;
  }

  /**
   * A feasible path not built before: first the greedy one, then with more choices after each dead
   * end.
   */
  public Optional<int[]> construct(double[][] costs) {
    if (archive.size() > LARGEST_ARCHIVE) {
      archive.clear();
    }
    int choices = 1;
    for (int attempt = 0; attempt < TRIES; attempt++) {
      Optional<int[]> path = NearestNeighbour.construct(network, costs, choices, random);
      if (path.isPresent() && archive.add(Arrays.hashCode(path.get()))) {
        return path;
      }
      choices = path.isEmpty() ? choices + 1 : Math.max(2, choices);
    }
    return Optional.empty();
  }
}
