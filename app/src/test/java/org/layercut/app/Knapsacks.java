package org.layercut.app;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.layercut.instances.CustomInstance;
import org.layercut.instances.Instance;
import org.layercut.instances.JsonInstance;
import org.layercut.instances.ProblemProvider;
import org.layercut.instances.ProblemType;
import org.layercut.instances.Selection;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.picture.Picture;
import org.layercut.instances.picture.Sketch;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;
import org.layercut.solver.Run;

/** A problem from another jar, whose costs are minus the profits, with its methods. */
public final class Knapsacks implements ProblemProvider, MethodProvider {
  static final ProblemType TYPE = ProblemType.of("knap-sack", "The most profit that fits", "");
  private static final Setting<Long> ITEMS = Setting.whole("items", 1, 16, "Items (default 6).");

  /** Our methods have a setting with the same key. */
  private static final Setting<Long> ITERATIONS =
      Setting.whole("iterations", 0, 99, "The capacity.");

  record Knapsack(String name, double[] profits, double[] weights, double capacity)
      implements CustomInstance {
    @Override
    public ProblemType type() {
      return TYPE;
    }

    @Override
    public boolean hasIntegerCosts() {
      return true;
    }

    @Override
    public Verdict check(Solution solution) {
      if (!(solution instanceof Selection chosen)
          || chosen.ids().stream().anyMatch(id -> id < 1 || id > profits.length)) {
        return Verdict.reject("the solution must select among the items");
      }
      return chosen.ids().stream().mapToDouble(id -> weights[id - 1]).sum() > capacity
          ? Verdict.reject("the items are too heavy")
          : Verdict.accept(-chosen.ids().stream().mapToDouble(id -> profits[id - 1]).sum());
    }
  }

  /** Its bound takes every item. */
  private record Subsets(Info info) implements Method {
    @Override
    public void solve(Instance instance, Run run) {
      int n = ((Knapsack) instance).profits.length;
      for (int set = 0; set < 1 << n; set++) {
        run.tryOffer(
            Selection.of(BitSet.valueOf(new long[] {set}).stream().map(v -> v + 1).toArray()));
      }
      run.raiseBound(run.objective());
    }

    @Override
    public void bound(Instance instance, Run run) {
      run.raiseBound(-Arrays.stream(((Knapsack) instance).profits).sum());
      run.converge();
    }

    @Override
    public void export(Instance instance, Run run, Path file) {
      bound(instance, run);
      OutputFile.write(file, "Minimize\n");
    }
  }

  @Override
  public List<Method> methods() {
    return List.of(
        new Subsets(
            new Method.Info("brute", Method.Kind.DIAGRAM, Set.of(TYPE), "All subsets", "")));
  }

  @Override
  public List<ProblemType> problems() {
    return List.of(TYPE);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ITERATIONS);
  }

  @Override
  public Instance read(JsonInstance file) {
    file.allowOnly(List.of("profits", "weights", "capacity"));
    double[] profits = file.get("profits").numbers();
    return new Knapsack(
        file.name(),
        profits,
        file.get("weights").numbers(profits.length),
        file.settings()
            .get(ITERATIONS)
            .map(Long::doubleValue)
            .orElseGet(() -> file.get("capacity").number()));
  }

  @Override
  public List<Setting<?>> generatorSettings() {
    return List.of(ITEMS);
  }

  @Override
  public Instance generate(ProblemType problem, Settings settings, long seed) {
    Random random = new Random(seed);
    long n = settings.get(ITEMS).orElse(6L);
    return new Knapsack(
        "sack",
        random.ints(n, 1, 20).asDoubleStream().toArray(),
        random.ints(n, 1, 9).asDoubleStream().toArray(),
        2.0 * n);
  }

  @Override
  public Picture picture(Instance instance) {
    Knapsack sack = (Knapsack) instance;
    return () ->
        Sketch.of(sack.profits.length, v -> List.of(sack.weights[v], sack.profits[v]), (a, b) -> 0);
  }
}
