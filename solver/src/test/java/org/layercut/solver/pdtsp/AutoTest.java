package org.layercut.solver.pdtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.layercut.bounding.pdtsp.Prices;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspBuilder;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.instances.support.Tables;
import org.layercut.instances.testing.PublishedValues;
import org.layercut.instances.testing.RandomInstances;
import org.layercut.instances.testing.TestFiles;
import org.layercut.model.pdtsp.ProjectedCutr;
import org.layercut.model.route.ValidInequalities;
import org.layercut.separation.CutFamily;
import org.layercut.solver.ContractKit;
import org.layercut.solver.Formulation;
import org.layercut.solver.Layercut;
import org.layercut.solver.Method;
import org.layercut.solver.Options;
import org.layercut.solver.Result;
import org.layercut.solver.Status;
import org.layercut.solver.route.Routing;

class AutoTest {
  /**
   * Brute force ends where auto's first pass does, so here branch-and-cut brackets the later steps'
   * answer, mostly exactly.
   */
  @Test
  void agreesWithBranchAndCutWhereTheFirstPassIsNotEnough() {
    List<String> ran = new ArrayList<>();
    for (int seed = 0; seed < 30; seed++) {
      Instance instance = RandomInstances.plain(seed, 24 + seed % 12);
      Result auto = Layercut.solve(instance, Options.defaults().withThreads(1 + seed % 2));
      Result tree =
          Layercut.solve(
              instance, Options.method("cutr-star").withThreads(1).with("node-limit", "100"));

      assertThat(auto.status())
          .as(instance.name())
          .isEqualTo(tree.status() == Status.INFEASIBLE ? Status.INFEASIBLE : Status.OPTIMAL);
      auto.objective()
          .ifPresent(
              value ->
                  assertThat(value)
                      .as(instance.name())
                      .isBetween(tree.lowerBound().orElseThrow(), tree.objective().orElseThrow()));
      assertThat(auto.statistics()).containsKey("closedBy");
      ran.add((String) auto.statistics().get("ran"));
    }
    assertThat(ran).anyMatch(stages -> stages.contains("Lagrangian diagram"));
  }

  /** On instances that brute force can solve, auto itself ends long before these prices. */
  @ParameterizedTest
  @ValueSource(strings = {"mpdtsp", "sop"})
  void theSearchUnderLayeredMultipliersMeetsTheContract(String problem) {
    Method method =
        PdtspMethods.FRAME.method(
            "priced",
            Method.Kind.EXACT,
            "A test",
            "",
            job -> {
              Routing routing = job.bounded().data();
              Prices prices = new Pricing(job, cutrStar(), false).layered(600, 1);
              job.run().raiseBound(prices.bound());
              StateSearch search =
                  new StateSearch(
                      routing, routing.network(), prices, job.run().options().seed() % 2 == 0);
              for (long width = 1; !search.isSpent(); width *= 2) {
                search.passBothWays(width, 1L << 26, job.run().options().threads());
              }
            });
    ContractKit.of(Problem.valueOf(problem.toUpperCase(Locale.ROOT)))
        .withSeeds(0, 60)
        .check(method);
  }

  @Test
  void theFiltersOfADiagramProveAFileInfeasibleThatIsListedAsOpen() {
    Result result =
        Layercut.solve(
            Layercut.read(TestFiles.benchmark("mpdtsp/class1/ESC47Q2max1.tsp")),
            Options.defaults());
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.statistics()).containsEntry("closedBy", "diagram filters");
  }

  @Test
  void sparseTreesFindTheOptimumWithoutAnIncumbent() {
    Method sparse =
        PdtspMethods.FRAME.method(
            "sparse",
            Method.Kind.EXACT,
            "A test",
            "",
            job -> {
              Prices prices = Prices.of(job.bounded().data().network(), List.of(), job.deadline());
              job.run().raiseBound(prices.bound());
              SparseTrees.search(job, cutrStar(), prices.arcBounds());
            });
    for (int seed = 0; seed < 6; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double unit = seed % 2 == 0 ? 1 : 0.37;
      Instance instance =
          PdtspInstance.builder(Tables.of(60, 60, (i, j) -> unit * random.nextInt(500)))
              .add(new Precedence(3, 7))
              .build();
      Result result =
          Layercut.solve(instance, sparse, Options.defaults().withThreads(1 + seed / 3));
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective().orElseThrow())
          .isCloseTo(
              Layercut.solve(instance, Options.method("cutr-star")).objective().orElseThrow(),
              within(1e-6));
    }
  }

  @Test
  void neitherTheSettingsNorTheNumberingChangeTheOptimum() {
    for (int seed = 0; seed < 6; seed++) {
      PdtspInstance instance = RandomInstances.plain(seed, 30);
      List<Integer> order = new ArrayList<>(IntStream.range(1, 29).boxed().toList());
      Collections.shuffle(order, new Random(seed));
      Result usual = Layercut.solve(instance, Options.defaults());
      PdtspBuilder renumbered = instance.select(order.stream().mapToInt(v -> v).toArray());
      IntUnaryOperator to = v -> v == 0 || v == 29 ? v : 1 + order.indexOf(v);
      instance.capacity().ifPresent(renumbered::capacity);
      instance
          .commodities()
          .forEach(
              k ->
                  renumbered.add(
                      new Commodity(
                          to.applyAsInt(k.source()),
                          to.applyAsInt(k.destination()),
                          k.quantity())));
      instance
          .precedences()
          .forEach(
              pair ->
                  renumbered.add(
                      new Precedence(to.applyAsInt(pair.before()), to.applyAsInt(pair.after()))));
      Result other =
          Layercut.solve(
              renumbered.build(),
              Options.defaults().with("thorough-nodes", "0").with("flow-size", "0"));
      assertThat(other.status()).isEqualTo(usual.status());
      assertThat(other.objective()).isEqualTo(usual.objective());
    }
    Result heuristicAlone =
        Layercut.solve(
            RandomInstances.plain(1, 30),
            Options.defaults().with("search-nodes", "29").with("iterations", "1"));
    assertThat((String) heuristicAlone.statistics().get("ran")).doesNotContain("search");
  }

  private static Formulation<Routing> cutrStar() {
    return FormulationMethod.of(
            "cutr",
            "A test",
            "",
            new ProjectedCutr(),
            ValidInequalities.FAMILIES.toArray(new CutFamily[0]))
        .method();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p43.4Q10max1",
        "p43.4Q9max1",
        "ESC47Q3max1",
        "ft70.1",
        "rbg109a",
        "R.200.100.30",
        "m15Q5s000",
        "ftv44"
      })
  void reachesPublishedValues(String name) {
    PublishedValues.Value value =
        PublishedValues.all().stream()
            .filter(
                v -> v.file().getFileName().toString().matches(Pattern.quote(name) + "\\.[a-z]+"))
            .findFirst()
            .orElseThrow();
    Result result = Layercut.solve(Layercut.read(value.file()), Options.defaults());

    assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    assertThat(result.objective().orElse(Double.POSITIVE_INFINITY)).isEqualTo(value.upper());
  }
}
