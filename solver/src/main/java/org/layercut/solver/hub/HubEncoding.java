package org.layercut.solver.hub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layercut.heuristics.hub.AllocationMoves;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.instances.hub.Facilities;
import org.layercut.instances.hub.HubCosts;
import org.layercut.instances.hub.HubNetwork;
import org.layercut.model.Model;
import org.layercut.model.hub.Assignments;
import org.layercut.model.hub.Domains;
import org.layercut.model.hub.FlowModel;
import org.layercut.solver.engine.Encoding;

/**
 * Hub networks as assignments and, in the flow model of the HND, trucks. Hubs are branched on
 * first, and trucks last.
 */
final class HubEncoding implements Encoding {
  private final HubJob job;
  private final Assignments spokes;
  private final Optional<FlowModel> flow;
  private final Map<Integer, Integer> priorities = new HashMap<>();

  HubEncoding(HubJob job, Assignments spokes, Optional<FlowModel> flow) {
    this.job = job;
    this.spokes = spokes;
    this.flow = flow;
    for (int i = 0; i < job.size(); i++) {
      for (int k = 0; k < job.size(); k++) {
        priorities.put(spokes.z()[i][k], i == k ? 2 : 1);
      }
    }
  }

  static HubEncoding ofFlow(Model model, HubJob job, Domains domains) {
    boolean stated = job.run().backend().isMipSolver() && !job.run().boundOnly();
    FlowModel flow =
        FlowModel.addTo(
            model, job.costs(), domains, stated ? FlowModel.Form.COMPACT : FlowModel.Form.LAZY);
    return new HubEncoding(job, flow.spokes(), Optional.of(flow));
  }

  @Override
  public Optional<Solution> decode(double[] point) {
    return (flow.isPresent()
            ? flow.get().network(point)
            : spokes.assignment(point).map(job.costs()::direct))
        .map(network -> network);
  }

  @Override
  public int[] encode(Solution solution) {
    IntStream trucks =
        flow.stream()
            .flatMapToInt(
                model ->
                    ((HubNetwork) solution)
                        .lanes().stream()
                            .flatMapToInt(
                                lane ->
                                    IntStream.generate(
                                            () -> model.trucks()[lane.from() - 1][lane.to() - 1])
                                        .limit(lane.trucks())));
    return IntStream.concat(spokes.columns(HubCosts.assignment(solution)), trucks).toArray();
  }

  @Override
  public boolean onesDetermine() {
    return !job.costs().hasTrucks();
  }

  @Override
  public boolean integersDecide() {
    return flow.isEmpty() || !job.costs().hasTrucks();
  }

  @Override
  public int priority(int column) {
    return priorities.getOrDefault(column, 0);
  }

  @Override
  public List<Link> links(double[] point) {
    int n = job.size();
    return IntStream.range(0, n * n)
        .filter(k -> k / n != k % n)
        .mapToObj(k -> new Link(k / n + 1, k % n + 1, spokes.value(point, k / n, k % n)))
        .toList();
  }

  /** Opens each hub with the probability that the LP gives it. */
  @Override
  public Consumer<double[]> heuristic(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    AllocationMoves moves = new AllocationMoves(job.costs(), 1, random);
    Facilities facilities = Facilities.of(job.costs(), 1);
    return point -> {
      int[] hubs =
          IntStream.range(0, job.size())
              .filter(k -> random.nextDouble() < spokes.value(point, k, k))
              .toArray();
      if (hubs.length > 0) {
        job.offer(job.costs().direct(moves.allocate(facilities.nearestHubs(hubs)).assignment()));
      }
    };
  }
}
