package org.layercut.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.layercut.instances.InputException;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.instances.Solution;
import org.layercut.instances.testing.Case;
import org.layercut.instances.testing.TestFiles;
import org.layercut.separation.route.SopCuts;

class RecipeTest {
  private static final Instance WORKSHOP = Layercut.read(TestFiles.sample("workshop.sop"));
  private static final Solution BEST =
      Layercut.solve(WORKSHOP, Options.defaults()).solution().orElseThrow();
  private static final Options PUBLISHED = Options.defaults().with("as-published", "true");

  private static Method method(String source, Consumer<Run> work) {
    return Frame.of(Instance.class, Problem.SOP)
        .method("paper", Method.Kind.EXACT, "", source, job -> work.accept(job.run()));
  }

  /** The helper works on a thread of its own, and its inner parts take none of the credit. */
  private static void helped(Run run) {
    run.usesModel("master");
    run.raiseBound(1);
    run.borrow(
        "ours",
        () ->
            Threads.runEach(
                2,
                thread ->
                    run.heuristic(
                        "inner",
                        () -> {
                          if (thread == 1) {
                            run.offer(BEST);
                          }
                        }),
                run.deadline()));
    run.finishBy(
        "auto",
        () -> {
          run.stage("tree");
          run.raiseBound(Double.POSITIVE_INFINITY);
        });
  }

  @Test
  void helpIsNamedAndMarked() {
    Recipe recipe =
        Layercut.solve(WORKSHOP, method("A 2000", RecipeTest::helped), Options.defaults()).recipe();
    assertThat(recipe)
        .isEqualTo(
            new Recipe(
                false,
                List.of("master"),
                List.of(),
                List.of("ours"),
                Optional.of("auto"),
                Optional.of("ours"),
                Optional.of("auto"),
                List.of("ours", "auto")));
    assertThat(recipe.help()).isEqualTo("solution by ours, bound by auto");
  }

  @Test
  void asPublishedThereIsNoHelp() {
    Result result = Layercut.solve(WORKSHOP, method("A 2000", RecipeTest::helped), PUBLISHED);
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.recipe())
        .isEqualTo(
            new Recipe(
                true,
                List.of("master"),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.of("paper"),
                List.of()));
  }

  @Test
  void aMethodWithoutAPaperIsNeverCalledPublished() {
    Result result = Layercut.solve(WORKSHOP, method("", RecipeTest::helped), PUBLISHED);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.recipe().asPublished()).isFalse();
  }

  @Test
  void aStartIsNotTheMethodsOwnFind() {
    Recipe recipe =
        Layercut.solve(WORKSHOP, Options.method("cutr").withStart(BEST).with("heuristics", "false"))
            .recipe();
    assertThat(recipe.help()).isEqualTo("solution by start");
    assertThat(recipe.boundBy()).contains("cutr");
    assertThat(recipe.models()).containsExactly("cutr");
    assertThat(recipe.cuts()).contains(SopCuts.FAMILY.name());
  }

  /** No method may let ours run under a paper's name, whatever the problem. */
  @ParameterizedTest
  @EnumSource(Problem.class)
  void noPublishedMethodIsHelped(Problem problem) {
    int ran = 0;
    for (Method method : Catalogue.load().methods(problem)) {
      for (int seed = 1; seed <= 2 && !method.info().source().isEmpty(); seed++) {
        try {
          Recipe recipe =
              Layercut.solve(
                      Case.ofExactly(problem, seed).instance(),
                      method,
                      PUBLISHED.withThreads(1).with("iterations", "1").withTimeLimit(2))
                  .recipe();
          assertThat(recipe.asPublished()).isTrue();
          assertThat(recipe.heuristics()).as(method.info().name()).doesNotContain("heuristic");
          assertThat(recipe.finisher()).isEmpty();
          assertThat(recipe.suppliedBy()).isEmpty();
          ran++;
        } catch (InputException e) {
          assertThat(e).hasMessageStartingWith("method " + method.info().name());
        }
      }
    }
    assertThat(ran).isPositive();
  }
}
