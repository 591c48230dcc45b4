package org.layercut.solver.pdtsp;

import java.util.List;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.layercut.bounding.pdtsp.Prices;
import org.layercut.instances.pdtsp.Network;
import org.layercut.instances.support.MemoryBudget;
import org.layercut.solver.Formulation;
import org.layercut.solver.Job;
import org.layercut.solver.Run;
import org.layercut.solver.Threads;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Formulations;
import org.layercut.solver.route.Routing;

/**
 * One run of {@code auto}. Each step ends the run, by its deadline, as soon as the gap is closed.
 *
 * <ol>
 *   <li>Narrow passes of the state search settle small and tightly constrained instances without an
 *       LP.
 *   <li>The duals of an LP give a better completion bound and remove arcs: first from a hasty LP,
 *       then from a thorough one. After each, the two-way search widens on all threads while that
 *       closes the gap quickly. A large graph gets {@link SparseTrees} in place of the second LP.
 *   <li>Branch-and-cut starts. Beside it the search widens up to the memory budget, and in between
 *       gets layered multipliers. While it is far ahead of the tree, it has all threads.
 * </ol>
 *
 * <p>All effort is counted in states, not seconds, so that one thread always does the same.
 */
final class Auto {
  private static final int NARROWEST = 50;
  private static final long STATES_WITHOUT_LP = 150_000;
  private static final long STATES_BEFORE_THOROUGH_LP = 3_000_000;
  private static final long STATES_BEFORE_TREE = 5_000_000;
  private static final int GROWTH = 4;
  private static final int ROUNDS_BESIDE_LP = 3;

  /** A search is worth widening if so many more passes would close the gap. */
  private static final int PROMISING = 3;

  /**
   * Before a wide pass the heuristics go on until this many rounds, each half as long again, have
   * found nothing.
   */
  private static final int FRUITLESS_ROUNDS = 4;

  /** On one thread, a pass waits until the tree has had about as much time as it will take. */
  private static final int WIDTH_PER_TREE_NODE = 250;

  /** The first-order steps of the first layered multipliers. Each later round doubles them. */
  private static final int FIRST_STEPS = 2400;

  private static final int MOST_STEPS = 20_000;

  /** A state takes about as long as so many flows on an arc take for one step. */
  private static final double FLOWS_PER_STATE = 3000;

  /** With few precedences, a step costs by its arcs instead. */
  private static final double LEAST_STATES_PER_STEP = 5000;

  /** The search has all threads while its gap is under this share of the tree's. */
  private static final double LEAD = 0.9;

  static final int BYTES_PER_MODEL_ARC = 3000;

  private final Job<Routing> job;
  private final Run run;
  private final Formulation<Routing> formulation;
  private final AutoSettings settings;
  private final int threads;
  private final long memory = MemoryBudget.bytes() / 2;
  private final Portfolio portfolio;
  private Network network;
  private Prices prices;
  private StateSearch search;
  private @Nullable Pricing layered;
  private long steps;
  private long width;
  private int fruitless;

  private Auto(Job<Routing> job, Formulation<Routing> formulation) {
    this.job = job;
    this.formulation = formulation;
    run = job.run();
    settings = AutoSettings.of(run);
    threads = run.options().threads();
    network = job.data().network();
    portfolio = new Portfolio(job.data().best(), 0, run.random(0), run.deadline());
    improve(1);
    run.stage("assignment bound");
    prices = Prices.of(network, List.of(), run.deadline());
    adopt(prices);
    search = new StateSearch(job.data(), network, prices, true);
  }

  static void solve(Job<Routing> job, Formulation<Routing> formulation) {
    job.run().stage("preprocessing");
    if (job.bounded().data().network().size() > AutoSettings.of(job.run()).searchNodes()) {
      job.run().stage("heuristics");
      Heuristics.portfolio(job.data());
    } else {
      new Auto(job, formulation).solve();
    }
  }

  private void solve() {
    search.pass(NARROWEST, memory, 1);
    adopt(prices);
    new StateSearch(job.data(), network, prices, false).pass(firstWidth(), memory, 1);
    adopt(prices);
    if (job.data().best().path().isEmpty()) {
      run.stage("diagram filters");
      run.raiseBound(
          Prices.filtersRefute(network, run.deadline()) ? Double.POSITIVE_INFINITY : run.bound());
    }
    priceAndProbe(false);
    if (network.size() <= settings.thoroughNodes()) {
      widenWhilePromising(STATES_BEFORE_THOROUGH_LP);
      priceAndProbe(true);
    } else if (modelFits() && !search.closesIn(PROMISING)) {
      SparseTrees.search(Formulated.on(job, network), formulation, prices.arcBounds());
    }
    widenWhilePromising(STATES_BEFORE_TREE);
    adopt(prices);
    if (modelFits()) {
      searchBesideTree();
    } else {
      while (!search.isSpent()) {
        advance(threads);
      }
      run.stage("heuristics");
      Heuristics.portfolio(job.data());
    }
  }

  /**
   * Computes new prices, and tries them from both ends. The better direction gets two passes both
   * ways.
   */
  private void priceAndProbe(boolean thorough) {
    if (modelFits()) {
      together(
          () -> adopt(pricing(thorough).plain()),
          () -> improve(thorough ? ROUNDS_BESIDE_LP - 1 : ROUNDS_BESIDE_LP));
    }
    run.stage("Lagrangian diagram");
    adopt(prices.withLayers(run.cutoff(), run.deadline()));
    StateSearch forward = new StateSearch(job.data(), network, prices, false);
    StateSearch backward = new StateSearch(job.data(), network, prices, true);
    width = firstWidth() / GROWTH;
    together(() -> forward.pass(width, memory / 2, 1), () -> backward.pass(width, memory / 2, 1));
    search = backward.bound() > forward.bound() ? backward : forward;
    widen(threads);
  }

  private Pricing pricing(boolean thorough) {
    return new Pricing(Formulated.on(job, network), formulation, thorough);
  }

  private long firstWidth() {
    return Math.max(NARROWEST, STATES_WITHOUT_LP / network.size());
  }

  private void widenWhilePromising(long mostStates) {
    while (search.closesIn(PROMISING)
        && !search.isSpent()
        && GROWTH * search.states() < mostStates) {
      widen(threads);
    }
  }

  private void widen(int workers) {
    width *= GROWTH;
    search.passBothWays(width, memory, workers);
  }

  private void searchBesideTree() {
    BranchAndCut tree =
        new BranchAndCut(
            formulation.task(Formulated.on(job, network)),
            Formulations.lpBackend(run),
            threads,
            run,
            run.deadline());
    if (threads == 1) {
      run.stage("branch-and-cut");
      tree.work(
          0,
          () -> {
            while (!search.isSpent()
                && (leads(tree) || tree.nodes() * WIDTH_PER_TREE_NODE >= width)) {
              advance(1);
              run.stage("branch-and-cut");
            }
          });
      return;
    }
    // The tree's workers need a permit each, and wait between two plunges while the search has
    // them.
    Semaphore permits = new Semaphore(threads - 1, true);
    Threads.runEach(
        threads,
        id -> {
          while (id == 0 && !search.isSpent()) {
            int borrowed = leads(tree) ? threads - 1 : 0;
            holding(permits, borrowed, () -> advance(1 + borrowed));
          }
          run.stage("branch-and-cut");
          int own = id == 0 ? 0 : 1;
          holding(
              permits,
              own,
              () ->
                  tree.work(
                      id,
                      () -> {
                        permits.release(own);
                        permits.acquireUninterruptibly(own);
                      }));
        },
        run.deadline());
  }

  private static void holding(Semaphore permits, int count, Runnable work) {
    permits.acquireUninterruptibly(count);
    try {
      work.run();
    } finally {
      permits.release(count);
    }
  }

  /** Whether the search has left clearly less than the tree's gap, once that is past its root. */
  private boolean leads(BranchAndCut tree) {
    return tree.nodes() > 1 && run.cutoff() - search.bound() < LEAD * (run.cutoff() - tree.bound());
  }

  /** Takes the cheaper way forward: better prices or a wider pass. */
  private void advance(int workers) {
    double size = Pricing.flowSize(network);
    long more = Math.max(FIRST_STEPS, steps);
    double cost = (double) more * Math.max(LEAST_STATES_PER_STEP, size / FLOWS_PER_STATE);
    int worth =
        search.closesIn(PROMISING - 1) ? 0 : search.closesIn(PROMISING) ? GROWTH : GROWTH * GROWTH;
    if (size <= settings.flowSize()
        && steps < MOST_STEPS
        && (layered == null || !layered.isRipe(prices.bound()))
        && modelFits()
        && cost <= (double) worth * (double) search.states()) {
      steps += more;
      layered = layered == null ? pricing(true) : layered;
      adopt(layered.layered(steps, workers));
      search = search.with(network, prices);
      width = Math.max(firstWidth(), width / GROWTH / GROWTH);
      search.passBothWays(width, memory, workers);
    } else if (!search.closesIn(1) || job.data().best().path().isEmpty()) {
      improve(1);
      while (fruitless < FRUITLESS_ROUNDS && GROWTH * search.states() > STATES_BEFORE_TREE) {
        improve(1);
      }
    }
    widen(workers);
    if (search.isSpent()) {
      run.log("the search has spent its memory, and hands over");
    }
  }

  private void improve(int count) {
    run.stage("heuristics");
    for (int k = 0; k < count; k++) {
      double before = job.data().best().cost();
      portfolio.nextRound();
      fruitless = job.data().best().cost() < before ? 0 : fruitless + 1;
    }
  }

  /** Takes over the prices' bound, and removes the arcs that they rule out. */
  private void adopt(Prices better) {
    prices = better;
    run.raiseBound(prices.bound());
    network = job.data().reduce(network, prices.arcBounds());
  }

  private boolean modelFits() {
    return network.arcCount() * BYTES_PER_MODEL_ARC <= MemoryBudget.bytes();
  }

  private void together(Runnable here, Runnable beside) {
    Threads.together(threads, beside, here, run.deadline());
  }
}
