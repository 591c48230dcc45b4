package org.layercut.solver.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.support.Doubles;
import org.layercut.model.Program;
import org.layercut.model.Units;
import org.layercut.model.backend.Backend;
import org.layercut.solver.Encoding;
import org.layercut.solver.Run;

/** One thread of {@link BranchAndCut}: takes the best open node and plunges from it. */
final class Worker implements AutoCloseable {
  private static final CutLoop.Rules AT_ROOT =
      new CutLoop.Rules(Separation.Effort.THOROUGH, 0.999, 10, 0.005);
  private static final double THRESHOLD = 0.9;
  private static final int PATIENCE = 1;
  private static final double GAIN = 0.05;

  /**
   * Above a half, a column that is forbidden moves the point too, and not only one that is forced.
   */
  private static final double ADVISED_VALUE = 0.7;

  /** A plunge ends once its bound has used up this share of the gap. */
  private static final double PLUNGE = 0.5;

  private final BranchAndCut tree;
  private final int id;
  private final Run run;
  private final Program program;
  private final Backend backend;
  private final Relaxation relaxation;
  private final WorkingLp lp;
  private final CutLoop loop;
  private final Branching branching;
  private final NodeBound second;
  private final CutLoop.Rules atRoot;
  private final CutLoop.Rules inTree;
  private final Consumer<double[]> heuristic;
  private final double[] rootLower;
  private final double[] rootUpper;
  private double fixedAt = Double.POSITIVE_INFINITY;
  private int rootRounds;

  /** Whether the checker has accepted a point of the present node. */
  private boolean accepted;

  Worker(BranchAndCut tree, int id) {
    this.tree = tree;
    this.id = id;
    run = tree.run;
    program = tree.task.program();
    backend = tree.backend;
    relaxation = new Relaxation(program, backend, run, tree.deadline);
    lp = relaxation.lp();
    loop = new CutLoop(tree.task, relaxation, tree.audit, run, tree.deadline);
    branching = new Branching(relaxation, tree.history, run, tree.deadline);
    second = tree.second.get();
    Optional<CutLoop.Rules> published = PaperRules.of(tree.task, run).map(CutLoop.Rules::of);
    atRoot = published.orElse(AT_ROOT);
    inTree =
        published.orElse(
            new CutLoop.Rules(
                Separation.Effort.QUICK,
                run.setting(BranchAndCut.THRESHOLD).orElse(THRESHOLD),
                PATIENCE,
                GAIN));
    heuristic =
        BranchAndCut.usesHeuristics(run)
            ? credited(tree.task.encoding(), run.options().seed() + id)
            : point -> {};
    rootLower = program.lower().clone();
    rootUpper = program.upper().clone();
  }

  /** Returns false if it has stopped because the tree has changed its back end. */
  boolean search(Runnable between) {
    for (Optional<Node> taken = tree.frontier.take(id);
        taken.isPresent();
        taken = tree.frontier.take(id)) {
      Optional<Node> next = taken;
      Basis basis = taken.get().basis();
      if (basis != null) {
        lp.restore(basis);
      }
      while (next.isPresent() && backend == tree.backend) {
        next = process(next.get());
      }
      next.ifPresent(tree.frontier::add);
      tree.frontier.release(id);
      between.run();
      if (backend != tree.backend) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void close() {
    relaxation.close();
  }

  /** Solves a node, and returns the child to go on with, if any. */
  private Optional<Node> process(Node node) {
    long count = tree.nodes.incrementAndGet();
    if (count > run.setting(BranchAndCut.NODE_LIMIT).orElse(Long.MAX_VALUE)) {
      run.statistics().putIfAbsent("stoppedBy", "node limit");
      tree.deadline.cancel();
    }
    tree.deadline.check();
    run.statistics().count("nodes", 1);
    accepted = false;
    setBounds(node);
    Relaxation.Outcome outcome =
        node.depth() == 0 ? loop.run(atRoot, this::afterRootSolve) : loop.run(inTree, () -> {});
    double bound = Math.max(node.bound(), loop.bound());
    tree.frontier.raise(id, bound);
    if (node.depth() == 0 && Double.isFinite(bound)) {
      run.statistics().put("rootBound", bound);
    }
    tree.deadline.check();
    Node.Branch branch = node.branch();
    if (branch != null
        && outcome != Relaxation.Outcome.FAILED
        && Double.isFinite(Math.min(bound, run.cutoff()))) {
      tree.history.observe(
          branch.column(),
          branch.value(),
          branch.distance(),
          Math.min(bound, run.cutoff()) - branch.objective());
    }
    if (outcome == Relaxation.Outcome.CUT_OFF) {
      return Optional.empty();
    }
    if (outcome == Relaxation.Outcome.UNBOUNDED) {
      tree.frontier.leaveOpen(bound);
      return Optional.empty();
    }
    if (outcome == Relaxation.Outcome.FAILED) {
      return splitBlindly(node, bound);
    }
    int[] fractional = loop.fractional();
    if (fractional.length == 0) {
      accepted = tree.task.referee().offer(tree.task, relaxation.point(), run);
    } else if (node.depth() == 0 ? atRoot.paper().isEmpty() : isHeuristicDue(count)) {
      heuristic.accept(relaxation.point());
    }
    if (bound >= run.cutoff()) {
      return Optional.empty();
    }
    if (fractional.length == 0) {
      return splitAtWholePoint(node, bound);
    }
    return branch(node, bound, fractional);
  }

  private Optional<Node> branch(Node node, double lpBound, int[] fractional) {
    NodeBound.Advice advice = second.at(lp.lower(), lp.upper());
    double bound = Math.max(lpBound, advice.bound());
    tree.frontier.raise(id, bound);
    double[] point = advice.point();
    if (point.length > 0 && bound < run.cutoff()) {
      heuristic.accept(point);
    }
    if (bound >= run.cutoff()) {
      return Optional.empty();
    }
    Node.Fixings fixings = fixByReducedCost(node);
    if (advice.zeros().length > 0) {
      fixings =
          new Node.Fixings(
              fixings,
              Arrays.stream(advice.zeros())
                  .asDoubleStream()
                  .flatMap(j -> DoubleStream.of(j, 0, 0))
                  .toArray());
    }
    Optional<Integer> advised =
        IntStream.range(0, point.length)
            .filter(j -> isFree(j) && Math.abs(point[j] - Math.rint(point[j])) > 0.01)
            .boxed()
            .min(Comparator.comparingDouble(j -> Math.abs(point[j] % 1 - ADVISED_VALUE)));
    if (advised.isPresent()) {
      return split(node, fixings, bound, advised.get(), Math.floor(point[advised.get()]), false);
    }
    int column = branching.choose(mostUrgent(fractional));
    return split(node, fixings, bound, column, Math.floor(relaxation.point()[column]), true);
  }

  /** The engine's schedule is that of Gouveia and Ruthmair 2015, 7.3. */
  private static boolean isHeuristicDue(long node) {
    return node % (node <= 100 ? 5 : node <= 1000 ? 25 : 50) == 0;
  }

  /** The paper's own LP-guided heuristic, if it has one and runs as published; else ours. */
  private Consumer<double[]> credited(Encoding encoding, long seed) {
    Units units = tree.task.notes().units();
    if (run.asPublished()) {
      return encoding
          .publishedHeuristic(seed)
          .<Consumer<double[]>>map(
              own -> point -> run.heuristic("lp-guided", () -> own.accept(units.toModel(point))))
          .orElse(point -> {});
    }
    Consumer<double[]> ours = encoding.heuristic(seed);
    return ours.equals(Encoding.NO_HEURISTIC)
        ? ours
        : point -> run.borrow("lp-guided", () -> ours.accept(units.toModel(point)));
  }

  private int[] mostUrgent(int[] columns) {
    Encoding encoding = tree.task.encoding();
    int highest = Arrays.stream(columns).map(encoding::priority).max().orElseThrow();
    return Arrays.stream(columns).filter(j -> encoding.priority(j) == highest).toArray();
  }

  private void setBounds(Node node) {
    if (run.cutoff() < fixedAt || node.depth() == 1) {
      fixedAt = run.cutoff();
      tree.rootFixing.apply(fixedAt, rootLower, rootUpper, tree.audit);
    }
    lp.setBounds(rootLower, rootUpper);
    Node.Fixings fixings = node.fixings();
    if (fixings != null) {
      fixings.applyTo(lp);
    }
  }

  private void afterRootSolve() {
    tree.frontier.raise(id, loop.bound());
    tree.rootFixing.learn(relaxation.duals(), lp);
    // By default in rounds 1, 2, 4 and so on: every round would cost more than the LPs.
    if (atRoot.paper().isPresent() || Integer.bitCount(++rootRounds) == 1) {
      heuristic.accept(relaxation.point());
    }
  }

  private Node.Fixings fixByReducedCost(Node node) {
    Doubles codes = new Doubles();
    DualBound duals = relaxation.duals();
    double cutoff = run.cutoff();
    for (int j = 0; j < program.size() && node.depth() > 0; j++) {
      double value = duals.reducedCost(j) < 0 ? lp.upper()[j] : lp.lower()[j];
      if (isFree(j)
          && duals.valueAgainst(j) >= cutoff
          && Math.abs(relaxation.point()[j] - value) < 1e-9) {
        tree.audit.checkFixing(j, value, lp.lower(), lp.upper());
        codes.add(j);
        codes.add(value);
        codes.add(value);
      }
    }
    return new Node.Fixings(node.fixings(), codes.toArray());
  }

  /**
   * The point is whole, yet round-off keeps the bound under the cutoff, or the checker refused it.
   * Once all its ones are fixed, the node holds no other solution.
   */
  private Optional<Node> splitAtWholePoint(Node node, double bound) {
    OptionalInt column =
        IntStream.range(0, program.size())
            .filter(j -> isFree(j) && relaxation.point()[j] > lp.lower()[j] + 0.5)
            .findFirst();
    boolean determined =
        column.isEmpty()
            && tree.task.encoding().onesDetermine()
            && tree.task.decode(relaxation.point()).isPresent();
    if (determined) {
      return Optional.empty();
    }
    return column.isEmpty()
        ? splitBlindly(node, bound)
        : split(
            node,
            node.fixings(),
            bound,
            column.getAsInt(),
            Math.min(
                    lp.upper()[column.getAsInt()], Math.rint(relaxation.point()[column.getAsInt()]))
                - 1,
            false);
  }

  /** Without an LP answer to rely on, the search goes on by enumeration. */
  private Optional<Node> splitBlindly(Node node, double bound) {
    tree.countFailure();
    // Halving a range without an end would never finish.
    OptionalInt column =
        IntStream.range(0, program.size())
            .filter(j -> isFree(j) && Double.isFinite(lp.upper()[j] - lp.lower()[j]))
            .findFirst();
    if (column.isPresent()) {
      int j = column.getAsInt();
      return split(
          node, node.fixings(), bound, j, Math.floor((lp.lower()[j] + lp.upper()[j]) / 2), false);
    }
    // With a cost, though, each step along it raises the bound.
    column =
        IntStream.range(0, program.size())
            .filter(j -> accepted && isFree(j) && program.costs()[j] != 0)
            .findFirst();
    if (column.isPresent()) {
      int j = column.getAsInt();
      double value = Math.rint(relaxation.point()[j]);
      return split(
          node, node.fixings(), bound, j, value < lp.upper()[j] ? value : value - 1, false);
    }
    if (!tree.task
        .referee()
        .settles(
            tree.task,
            lp.lower(),
            this::isFree,
            accepted ? relaxation.point() : new double[0],
            bound,
            run)) {
      relaxation
          .refine()
          .filter(point -> IntStream.range(0, point.length).noneMatch(this::isFree))
          .ifPresent(point -> tree.task.referee().offer(tree.task, point, run));
      tree.frontier.leaveOpen(
          Math.max(
              Math.max(bound, relaxation.bound()),
              new DualBound(program.size())
                  .evaluate(program.costs(), List.of(), new double[0], lp.lower(), lp.upper())));
    }
    return Optional.empty();
  }

  /** One child has the column at most {@code floor}, and the other above. */
  private Optional<Node> split(
      Node node,
      Node.@Nullable Fixings fixings,
      double bound,
      int column,
      double floor,
      boolean fractional) {
    Basis basis = lp.basis();
    IntFunction<Node> child =
        value ->
            new Node(
                new Node.Fixings(
                    fixings,
                    value == 0
                        ? new double[] {column, lp.lower()[column], floor}
                        : new double[] {column, floor + 1, lp.upper()[column]}),
                basis,
                bound,
                node.depth() + 1,
                fractional
                    ? new Node.Branch(
                        column,
                        value,
                        Math.abs(floor + value - relaxation.point()[column]),
                        relaxation.objective())
                    : null);
    double best = Math.min(bound, tree.frontier.bestOpenBound());
    tree.frontier.add(child.apply(0));
    if (bound - best <= PLUNGE * (run.cutoff() - best)) {
      return Optional.of(child.apply(1));
    }
    tree.frontier.add(child.apply(1));
    return Optional.empty();
  }

  private boolean isFree(int column) {
    return program.integer()[column] && lp.lower()[column] < lp.upper()[column];
  }
}
