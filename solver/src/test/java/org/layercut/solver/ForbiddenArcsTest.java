package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.lifo.LifoInstance;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspBuilder;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Tables;
import org.layercut.instances.testing.Case;
import org.layercut.instances.timedependent.TimeDependentInstance;
import org.layercut.instances.timedependent.Weights;
import org.layercut.instances.timedependent.Window;

/**
 * Every routing method against brute force, on instances with so many forbidden arcs that some have
 * no route.
 */
class ForbiddenArcsTest {
  private static final int CASES = Integer.getInteger("layercut.cases", 12);

  static Stream<Object[]> methods() {
    return Stream.of(Problem.MPDTSP, Problem.TSPPDL, Problem.TDTSPTW, Problem.TSPD)
        .flatMap(
            problem ->
                Catalogue.load().methods(problem).stream()
                    .map(method -> new Object[] {problem, method.info().name()}));
  }

  private static Instance draw(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = problem == Problem.TSPD ? 5 : 7;
    double share = 0.1 + 0.15 * (double) (seed % 4);
    Supplier<double[][]> matrix =
        () ->
            Tables.of(
                n,
                n,
                (i, j) ->
                    random.nextDouble() < share
                        ? Double.POSITIVE_INFINITY
                        : random.nextInt(1, 30) * (seed % 3 == 0 ? 0.37 : 1));
    PdtspBuilder stops = PdtspInstance.builder(matrix.get()).closed(true);
    return switch (problem) {
      case TSPD -> DroneInstance.of("drone", matrix.get(), matrix.get());
      case TSPPDL ->
          LifoInstance.of(
              stops
                  .add(new Commodity(1, 4, 1))
                  .add(new Commodity(2, 5, 1))
                  .add(new Commodity(3, 6, 1))
                  .build());
      case MPDTSP ->
          stops.add(new Commodity(1, 4, 2)).add(new Commodity(2, 5, 2)).capacity(3).build();
      default ->
          (seed % 5 < 3
                  ? TimeDependentInstance.of(
                      stops.build(), seed % 5 == 0 ? Weights.DELIVERYMAN : Weights.CONSTANT)
                  : TimeDependentInstance.of(
                      PdtspInstance.builder(new double[n][n]).closed(true).build(),
                      Stream.generate(matrix).limit(n).toArray(double[][][]::new)))
              .withWindows(Collections.nCopies(n, new Window(0, 600)));
    };
  }

  @ParameterizedTest
  @MethodSource("methods")
  void noMethodTakesAForbiddenArcOrMissesARoute(Problem problem, String name) {
    Method method = Layercut.method(problem, Options.method(name), false);
    if (method.info().kind() != Method.Kind.HEURISTIC) {
      ContractKit.of(seed -> draw(problem, seed), Case::optimum).withSeeds(0, CASES).check(method);
      return;
    }
    // A heuristic may find nothing, since even one route is hard to find.
    List<Result> results =
        IntStream.range(0, CASES)
            .mapToObj(
                seed ->
                    Layercut.solve(
                        draw(problem, seed), Options.method(name).with("iterations", "2")))
            .toList();
    assertThat(results)
        .allMatch(
            result ->
                result.status() == Status.UNKNOWN
                    || Double.isFinite(result.objective().orElseThrow()))
        .anyMatch(result -> result.status() == Status.FEASIBLE);
  }

  @ParameterizedTest
  @EnumSource(names = {"MPDTSP", "TSPPDL", "TDTSPTW", "TSPD"})
  void someCasesHaveARouteAndSomeHaveNone(Problem problem) {
    assertThat(
            IntStream.range(0, CASES)
                .mapToObj(seed -> Double.isFinite(Case.optimum(draw(problem, seed)))))
        .contains(true, false);
  }
}
