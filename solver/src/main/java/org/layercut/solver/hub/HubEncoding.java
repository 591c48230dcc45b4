package org.layercut.solver.hub;

import java.util.ArrayList;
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
import org.layercut.solver.Encoding;
import org.layercut.solver.Job;
import org.layercut.solver.Run;

/**
 * Hub networks as assignments and, in the flow model of the HND, trucks. Hubs are branched on
 * first, and trucks last.
 */
final class HubEncoding implements Encoding {
  private final Job<HubCosts> job;
  private final Assignments spokes;
  private final Optional<FlowModel> flow;
  private final boolean open;
  private final Map<Integer, Integer> priorities = new HashMap<>();

  /** In an {@code open} model, trucks that run empty stay in the solution. */
  HubEncoding(Job<HubCosts> job, Assignments spokes, Optional<FlowModel> flow, boolean open) {
    this.open = open;
    this.job = job;
    this.spokes = spokes;
    this.flow = flow;
    for (int i = 0; i < job.data().size(); i++) {
      for (int k = 0; k < job.data().size(); k++) {
        priorities.put(spokes.z().column(i, k), i == k ? 2 : 1);
      }
    }
  }

  static HubEncoding ofFlow(Model model, Job<HubCosts> job, Domains domains) {
    Run run = job.run();
    boolean stated = run.backend().isMipSolver() && !run.boundOnly() && !model.isOpen();
    FlowModel.Form form = stated ? FlowModel.Form.STATED : FlowModel.Form.LAZY;
    FlowModel flow = FlowModel.addTo(model, job.data(), domains, form, run.asPublished());
    flow.ownCuts().stream()
        .filter(cuts -> !run.asPublished() || run.cuts(cuts.family().name()).orElse(false))
        .forEach(model::offer);
    return new HubEncoding(job, flow.spokes(), Optional.of(flow), model.isOpen());
  }

  @Override
  public Optional<Solution> decode(double[] point) {
    return (flow.isPresent()
            ? flow.get()
                .network(point)
                .filter(network -> hasTrucksFor(network, point))
                .map(network -> open ? flow.get().withTrucks(network, point) : network)
            : spokes.assignment(point).map(job.data()::direct))
        .map(network -> network);
  }

  /** Within the LP's tolerance, flows can need a truck more than the point pays for. */
  private boolean hasTrucksFor(HubNetwork network, double[] point) {
    return network.lanes().stream()
        .allMatch(
            lane ->
                (double) lane.trucks()
                    < point[flow.orElseThrow().truck(lane.from() - 1, lane.to() - 1)] + 0.5);
  }

  @Override
  public Optional<IntStream> encode(Solution solution) {
    IntStream trucks =
        flow.stream()
            .flatMapToInt(
                model ->
                    ((HubNetwork) solution)
                        .lanes().stream()
                            .flatMapToInt(
                                lane ->
                                    IntStream.generate(
                                            () -> model.truck(lane.from() - 1, lane.to() - 1))
                                        .limit(lane.trucks())));
    return Optional.of(IntStream.concat(spokes.columns(HubCosts.assignment(solution)), trucks));
  }

  @Override
  public boolean onesDetermine() {
    return !job.data().hasTrucks();
  }

  @Override
  public boolean integersDecide() {
    return flow.isEmpty() || !job.data().hasTrucks();
  }

  @Override
  public int priority(int column) {
    return priorities.getOrDefault(column, 0);
  }

  /** All assignments, those of a hub to itself too, and the trucks between negative ids. */
  @Override
  public List<Link> links(double[] point) {
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < job.data().size(); i++) {
      for (int k = 0; k < job.data().size(); k++) {
        links.add(new Link(i + 1, k + 1, spokes.z().value(point, i, k)));
        int trucks =
            i < k && flow.isPresent() && job.data().hasTrucks() ? flow.get().truck(i, k) : -1;
        if (trucks >= 0) {
          links.add(new Link(-i - 1, -k - 1, point[trucks]));
        }
      }
    }
    return links;
  }

  /** Opens each hub with the probability that the LP gives it. */
  @Override
  public Consumer<double[]> heuristic(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    AllocationMoves moves = new AllocationMoves(job.data(), 1, random);
    Facilities facilities = Facilities.of(job.data(), 1);
    return point -> {
      int[] hubs =
          IntStream.range(0, job.data().size())
              .filter(k -> random.nextDouble() < spokes.z().value(point, k, k))
              .toArray();
      if (hubs.length > 0) {
        Hubs.offer(
            job, job.data().direct(moves.allocate(facilities.nearestHubs(hubs)).assignment()));
      }
    };
  }
}
