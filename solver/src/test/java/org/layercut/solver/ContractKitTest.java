package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.layercut.instances.CustomInstance;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.ProblemType;
import org.layercut.instances.Solution;
import org.layercut.instances.Verdict;
import org.layercut.solver.Method.Kind;

/** The kit on a stranger's problem, with sound and faulty methods: pick the cheapest item. */
class ContractKitTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final ContractKit KIT = ContractKit.of(Shelf::random, Shelf::least);
  private static final Work SOLVE =
      (shelf, run) -> {
        shelf.picks().forEach(run::offer);
        run.raiseBound(NONE);
      };
  private static final Work GUESS = (shelf, run) -> shelf.picks().limit(1).forEach(run::offer);
  private static final Work BOUND = bound(0);

  private interface Work extends BiConsumer<Shelf, Run> {}

  private record Type(String id, String description, String source) implements ProblemType {}

  /** Without {@code equals}, and with an array in its fields. */
  private static final class Pick implements Solution {
    private final int item;

    Pick(int item) {
      this.item = item;
    }

    @Override
    public Map<String, Object> fields() {
      return Map.of("item", new double[] {item});
    }
  }

  private record Shelf(String name, double[] costs, boolean hasIntegerCosts)
      implements CustomInstance {
    static final ProblemType TYPE = new Type("pick", "The cheapest item", "");

    /** Costs are negative, and real for odd seeds. Every fifth shelf is empty. */
    static Shelf random(long seed) {
      double unit = seed % 2 == 0 ? 1 : 0.37;
      return new Shelf(
          "shelf-" + seed,
          new SplittableRandom(seed)
              .ints(Math.floorMod(seed + 3, 5), -9, 0)
              .mapToDouble(c -> c * unit)
              .toArray(),
          unit == 1);
    }

    double least() {
      return Arrays.stream(costs).min().orElse(NONE);
    }

    Stream<Pick> picks() {
      return IntStream.range(0, costs.length).mapToObj(Pick::new);
    }

    @Override
    public ProblemType type() {
      return TYPE;
    }

    @Override
    public Verdict check(Solution solution) {
      int item = ((Pick) solution).item;
      return item < costs.length ? Verdict.accept(costs[item]) : Verdict.reject("no such item");
    }

    @Override
    public String fingerprint() {
      return Arrays.toString(costs);
    }
  }

  private record Picker(Kind kind, Work solving, Work bounding) implements Method {
    Picker(Kind kind, Work solving) {
      this(kind, solving, BOUND);
    }

    @Override
    public Info info() {
      return new Info("picker", kind, Set.of(Shelf.TYPE), "", "");
    }

    @Override
    public void solve(Instance instance, Run run) {
      solving.accept((Shelf) instance, run);
    }

    @Override
    public void bound(Instance instance, Run run) {
      bounding.accept((Shelf) instance, run);
    }
  }

  private static Work bound(double excess) {
    return (shelf, run) -> {
      run.raiseBound(shelf.least() + excess);
      run.converge();
    };
  }

  private static Work both(Work first, Work second) {
    return first.andThen(second)::accept;
  }

  private static Work refusing(int sizes, String message) {
    return (shelf, run) -> {
      if (shelf.costs().length < sizes) {
        throw new InputException(message);
      }
      SOLVE.accept(shelf, run);
    };
  }

  static Stream<Arguments> faults() {
    Work giveUp = (shelf, run) -> run.raiseBound(NONE);
    Work idle = (shelf, run) -> {};
    Work wrongOnCbc =
        (shelf, run) -> (run.backend().id().equals("cbc") ? giveUp : SOLVE).accept(shelf, run);
    AtomicInteger calls = new AtomicInteger();
    Work erratic =
        (shelf, run) ->
            shelf
                .picks()
                .skip(calls.getAndIncrement() % Math.max(1, shelf.costs().length))
                .limit(1)
                .forEach(run::offer);
    return Stream.of(
        fault("the objective must be the optimum", new Picker(Kind.EXACT, both(GUESS, giveUp))),
        fault("the status must be optimal", new Picker(Kind.EXACT, giveUp)),
        fault("the status must be optimal", new Picker(Kind.EXACT, GUESS)),
        fault(
            "the status must be infeasible",
            new Picker(Kind.EXACT, (s, run) -> (s.least() < NONE ? SOLVE : idle).accept(s, run))),
        fault("bound must give no bound above", new Picker(Kind.DIAGRAM, SOLVE, bound(1e-9))),
        fault("bound must give no bound above", new Picker(Kind.DIAGRAM, SOLVE, giveUp)),
        fault("bound must converge", new Picker(Kind.DIAGRAM, SOLVE, idle)),
        fault("solve must give no bound above", new Picker(Kind.RELAXATION, bound(1e-9))),
        fault("solve must give a bound", new Picker(Kind.RELAXATION, GUESS)),
        fault("must give no bound", new Picker(Kind.HEURISTIC, both(GUESS, bound(-100)))),
        fault("the status must be feasible", new Picker(Kind.HEURISTIC, idle)),
        fault("no such item", new Picker(Kind.HEURISTIC, (s, run) -> run.offer(new Pick(0)))),
        fault("the same seed must give the same result", new Picker(Kind.HEURISTIC, erratic)),
        fault("back end cbc", new Picker(Kind.FORMULATION, wrongOnCbc)),
        fault("refused the instance", new Picker(Kind.EXACT, refusing(1, "method picker won't"))));
  }

  private static Arguments fault(String message, Method method) {
    return Arguments.of(message, method);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void aFaultyMethodIsCaught(String message, Method method) {
    assertThatThrownBy(() -> KIT.check(method))
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("method picker, seed ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aSoundMethodPassesWithNegativeCostsAndSeeds(Kind kind) {
    Work work = Map.of(Kind.HEURISTIC, GUESS, Kind.RELAXATION, BOUND).getOrDefault(kind, SOLVE);

    assertThatCode(() -> KIT.withSeeds(-30, 60).check(new Picker(kind, work)))
        .doesNotThrowAnyException();
  }

  @Test
  void aFailureNamesItsCaseAndThatSeedRepeatsIt() {
    Method method =
        new Picker(
            Kind.EXACT, (s, run) -> (s.name().equals("shelf-8") ? GUESS : SOLVE).accept(s, run));
    ContractKit kit = KIT.withOptions(options -> options.with("width", "4"));
    String cost = String.valueOf((long) KIT.optimum(8));

    for (ContractKit chosen : List.of(kit, kit.withSeeds(8, 1))) {
      assertThatThrownBy(() -> chosen.check(method))
          .hasMessageContainingAll(
              "method picker, seed 8: the status must be optimal\n",
              "result: shelf-8 by picker: feasible, objective " + cost,
              "instance: shelf-8 of pick\n  optimum: " + cost,
              "options: seed 8, threads 1, back end clp, ",
              "settings {heuristics=true, iterations=2, width=4}");
    }
  }

  @Test
  void refusalsMustBeFewAndNameTheMethod() {
    ContractKit kit = KIT.allowingRefusals();

    kit.check(new Picker(Kind.EXACT, refusing(3, "method picker needs more items")));
    assertThatThrownBy(() -> kit.check(new Picker(Kind.EXACT, refusing(4, "method picker won't"))))
        .hasMessageContaining("refused 40 of 50 cases");
    assertThatThrownBy(() -> kit.check(new Picker(Kind.EXACT, refusing(1, "no items"))))
        .hasMessageContaining("refused the instance: no items");
  }

  @Test
  void aWrongBruteForceIsBlamed() {
    Method method = new Picker(Kind.EXACT, SOLVE);

    assertThatThrownBy(() -> ContractKit.of(Shelf::random, shelf -> 0).check(method))
        .hasMessageContaining("the brute force or the checker is wrong");
    assertThatThrownBy(() -> ContractKit.of(Shelf::random, shelf -> Double.NaN).check(method))
        .hasMessage("the brute force gave NaN for seed 0");
  }

  @Test
  void aCheckThatWouldTestNothingIsRefused() {
    assertThatThrownBy(() -> KIT.withSeeds(0, 0)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> ContractKit.of(Problem.SOP).check(new Picker(Kind.EXACT, SOLVE)))
        .hasMessage("method picker is not for problem sop");
  }

  @ParameterizedTest
  @EnumSource(Problem.class)
  void builtInCasesAreOfTheProblemAskedFor(Problem problem) {
    ContractKit kit = ContractKit.of(problem);

    assertThat(IntStream.range(-1, 3).mapToObj(kit::instance))
        .allMatch(instance -> instance.type().equals(problem));
  }
}
