package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.layercut.instances.InputException;
import org.layercut.instances.Problem;
import org.layercut.instances.testing.Case;
import org.layercut.model.backend.Backend;

/**
 * The rules of {@link ContractKit} on many instances, each with a problem, method, back end and
 * options that its seed draws. It goes on after a failure. docs/testing.md says how to start it.
 */
class CampaignTest {
  private static final long FIRST = Long.getLong("layercut.firstCase", 0);
  private static final int CASES = Integer.getInteger("layercut.cases", 100);
  private static final String METHODS = System.getProperty("layercut.methods", ".*");

  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void everyDrawAgreesWithBruteForce() {
    List<Map.Entry<Problem, Method>> methods =
        Arrays.stream(Problem.values())
            .flatMap(
                problem ->
                    Catalogue.load().methods(problem).stream()
                        .map(method -> Map.entry(problem, method)))
            .filter(entry -> label(entry).matches(METHODS))
            .toList();
    List<Backend> backends =
        Arrays.stream(Backend.values()).filter(b -> b.compareTo(Backend.GUROBI) < 0).toList();
    List<String> failures = new ArrayList<>();
    for (long seed = FIRST; seed < FIRST + CASES; seed++) {
      SplittableRandom random = new SplittableRandom(31 * seed + 7);
      Map.Entry<Problem, Method> drawn = methods.get(random.nextInt(methods.size()));
      Method method = drawn.getValue();
      Options options =
          Options.method(method.info().name())
              .withBackend(backends.get(random.nextInt(backends.size())).id())
              .withThreads(random.nextInt(3) == 0 ? 2 : 1)
              .withSeed(seed)
              .withTimeLimit(60)
              .with("iterations", "2")
              .with("heuristics", String.valueOf(random.nextBoolean()));
      Case known = Case.inAnyUnits(drawn.getKey(), seed);
      try {
        new Trial(method, known.instance(), known.optimum(), seed, options).check();
        counts.merge(drawn.getKey().id(), 1, Integer::sum);
        counts.merge("on " + options.backend().id(), 1, Integer::sum);
      } catch (InputException | AssertionError e) {
        if (e instanceof InputException
            && e.getMessage().startsWith("method " + method.info().name() + " ")) {
          counts.merge("refused variants", 1, Integer::sum);
        } else {
          failures.add("seed " + seed + ", " + label(drawn) + ": " + e.getMessage());
          System.out.println(failures.get(failures.size() - 1));
        }
      }
    }
    System.out.println(CASES + " instances: " + counts);
    assertThat(failures).isEmpty();
  }

  private static String label(Map.Entry<Problem, Method> entry) {
    return entry.getKey().id() + "/" + entry.getValue().info().name();
  }
}
