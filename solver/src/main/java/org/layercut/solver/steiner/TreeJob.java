package org.layercut.solver.steiner;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.layercut.bounding.steiner.AscentSearch;
import org.layercut.heuristics.search.Annealer;
import org.layercut.heuristics.steiner.GoemansWilliamson;
import org.layercut.heuristics.steiner.Pruning;
import org.layercut.heuristics.steiner.TreeMoves;
import org.layercut.instances.Instance;
import org.layercut.instances.Link;
import org.layercut.instances.Solution;
import org.layercut.instances.steiner.Reduction;
import org.layercut.instances.steiner.TreeInstance;
import org.layercut.instances.steiner.TreeProblem;
import org.layercut.instances.support.Bits;
import org.layercut.instances.support.Digraph;
import org.layercut.model.Model;
import org.layercut.model.steiner.DirectedCuts;
import org.layercut.solver.Run;
import org.layercut.solver.engine.BranchAndCut;
import org.layercut.solver.engine.Encoding;

/** A tree instance in a run. */
record TreeJob(Reduction reduction, Run run) implements AscentSearch.Observer {
  private static final int FIRST_STEPS = 100;

  static TreeJob start(Instance instance, Run run) {
    return new TreeJob(Reduction.of((TreeInstance) instance), run);
  }

  TreeProblem problem() {
    return reduction.problem();
  }

  @Override
  public double cutoff() {
    return run.cutoff();
  }

  @Override
  public void found(TreeProblem.Tree tree) {
    if (tree.cost() < run.objective() && !run.boundOnly()) {
      run.offer(reduction.solution(tree));
    }
  }

  @Override
  public void bound(double value) {
    run.raiseBound(value);
  }

  @Override
  public void counted() {
    run.statistics().count("nodes", 1);
  }

  Annealer<TreeProblem.Tree> annealer(SplittableRandom random) {
    return new Annealer<>(
        new TreeMoves(problem(), random), FIRST_STEPS, this::found, random, run.deadline());
  }

  void warmUp() {
    run.raiseBound(0);
    found(GoemansWilliamson.solve(problem()));
  }

  void search() {
    if (BranchAndCut.usesHeuristics(run)) {
      warmUp();
    }
    new AscentSearch(problem(), this, run.deadline()).run(run.boundOnly());
    run.converge();
  }

  /** The best tree on the chosen vertices is a spanning tree, so only those are decoded. */
  Encoding formulate(Model model) {
    DirectedCuts columns = DirectedCuts.addTo(model, problem());
    int[] y = columns.inTree();
    return new Encoding() {
      @Override
      public Optional<Solution> decode(double[] point) {
        return Optional.of(
                Pruning.improve(
                    problem(),
                    Bits.of(
                        y.length,
                        IntStream.range(0, y.length).filter(v -> point[y[v]] > 0.5).toArray())))
            .filter(tree -> Double.isFinite(tree.cost()))
            .map(reduction::solution);
      }

      @Override
      public int[] encode(Solution solution) {
        return Encoding.NONE.encode(solution);
      }

      @Override
      public boolean onesDetermine() {
        return false;
      }

      @Override
      public boolean allWhole() {
        return true;
      }

      @Override
      public int priority(int column) {
        return column >= y[0] ? 1 : 0;
      }

      @Override
      public List<Link> links(double[] point) {
        int n = reduction.instance().graph().size();
        Digraph arcs = problem().arcs();
        return IntStream.range(0, arcs.arcs())
            .filter(arc -> arcs.tail(arc) % n != arcs.head(arc) % n)
            .mapToObj(arc -> new Link(arcs.tail(arc) % n + 1, arcs.head(arc) % n + 1, point[arc]))
            .toList();
      }

      @Override
      public Consumer<double[]> heuristic(long seed) {
        return point ->
            found(
                Pruning.improve(
                    problem(),
                    Bits.of(
                        y.length,
                        IntStream.range(0, y.length).filter(v -> point[y[v]] > 0.01).toArray())));
      }
    };
  }
}
