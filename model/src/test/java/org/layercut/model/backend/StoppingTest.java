package org.layercut.model.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.ortools.linearsolver.MPSolver;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.layercut.instances.support.Deadline;
import org.layercut.model.Model;
import org.layercut.model.Program;
import org.layercut.model.RowBuilder;

/** Solvers that are stopped in the middle of a program that would take them days. */
class StoppingTest {
  /** A market split (Cornuejols and Dawande 1999): solutions come at once, and proofs never. */
  private static Program marketSplit() {
    SplittableRandom random = new SplittableRandom(1);
    try (Model model = new Model(Deadline.none())) {
      int[] x = IntStream.range(0, 60).map(j -> model.binary("x" + j, 0)).toArray();
      for (int r = 0; r < 7; r++) {
        int[] weights = random.ints(x.length, 0, 100).toArray();
        RowBuilder row = model.row("split" + r);
        IntStream.range(0, x.length).forEach(j -> row.add(weights[j], x[j]));
        row.add(1, model.integer("under" + r, 6000, 1)).add(-1, model.integer("over" + r, 6000, 1));
        row.equalTo(Math.floorDiv(Arrays.stream(weights).sum(), 2));
      }
      return model.compile();
    }
  }

  @BeforeAll
  static void load() {
    OrTools.load();
  }

  private static void assumeDirect(Backend backend) {
    assumeTrue(
        backend == Backend.HIGHS ? HighsMip.AVAILABLE : backend != Backend.CBC || CbcMip.AVAILABLE,
        "MPSolver cannot stop it");
  }

  @ParameterizedTest
  @EnumSource(names = {"SCIP", "CBC", "HIGHS", "CP_SAT"})
  void cancellingEndsASolveThatHasNoTimeLimit(Backend backend) throws InterruptedException {
    assumeDirect(backend);
    Deadline deadline = Deadline.none();
    try (MipSolver mip = new MipSolver(backend, marketSplit(), 1, 1)) {
      CompletableFuture<MipSolver.Answer> answer =
          CompletableFuture.supplyAsync(() -> mip.solve(deadline));
      while (!answer.isDone()) {
        Thread.sleep(200);
        deadline.cancel();
      }
      assertThat(answer.join().finished()).isFalse();
      assertThat(answer.join().bound()).isLessThan(1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SCIP", "CBC", "HIGHS"})
  void theTimeLimitLeavesTheSolutionAndATrueBound(Backend backend) {
    assumeDirect(backend);
    Program program = marketSplit();
    MipSolver.Answer answer;
    try (MipSolver mip = new MipSolver(backend, program, 2, 1)) {
      double seconds = 0.2;
      do {
        answer = mip.solve(Deadline.in(seconds));
        seconds *= 4;
      } while (answer.values().length == 0 && seconds < 60);
    }
    double[] values = answer.values();
    assertThat(values).hasSize(program.size());
    assertThat(program.rows()).allMatch(row -> row.violation(values) < 1e-6);
    assertThat(answer.finished()).isFalse();
    assertThat(answer.bound()).isBetween(-1e-3, 1e-3);
  }

  @Test
  void theProgramKeepsItsHandlerOfCtrlC() {
    assumeTrue(Platform.isLinux());
    long own = handlerOfCtrlC();
    try (CtrlC guard = new CtrlC("CBC")) {
      // On its own, this leaves CBC's handler in place for good.
      MPSolver raw = OrTools.create("CBC");
      raw.makeConstraint(1, 2).setCoefficient(raw.makeIntVar(0, 5, "x"), 2);
      assertThat(raw.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
      raw.delete();
    }
    assertThat(handlerOfCtrlC()).isEqualTo(own);
  }

  private static long handlerOfCtrlC() {
    long[] action = new long[64];
    NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)
        .getFunction("sigaction")
        .invokeInt(new Object[] {2, null, action});
    return action[0];
  }

  @Test
  void theCInterfacesLoadOnLinuxUnlessTheyAreSwitchedOff() {
    assumeTrue(Platform.isLinux());
    assertThat(List.of(ClpLibrary.AVAILABLE, CbcMip.AVAILABLE, HighsMip.AVAILABLE))
        .containsOnly(!"off".equals(System.getenv(CInterface.SWITCH)));
  }
}
