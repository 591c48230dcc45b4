package org.layercut.model.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Deadline;
import org.layercut.model.Model;
import org.layercut.model.RowBuilder;
import org.layercut.model.export.ModelFile;
import org.layercut.separation.Row;

/** Each test shows a trait of OR-Tools, and that our wrapper does not have it. */
class OrToolsTrapsTest {
  private static final Row BOTH = Row.atLeast("both", new int[] {0, 1}, 1.5);

  @Test
  void aSolutionOutlivesAChangeOfTheModel() {
    MPSolver raw = OrTools.create("GLOP");
    MPVariable x = raw.makeNumVar(1, 2, "x");
    raw.solve();
    raw.makeConstraint();
    assertThat(x.solutionValue()).isZero();
    raw.delete();

    try (LinearProgram lp = twoColumns(Backend.GLOP)) {
      lp.solve(Integer.MAX_VALUE, Deadline.none());
      lp.addRows(List.of(Row.atMost("first", new int[] {0}, 0.7)));
      assertThat(lp.values()).containsExactly(1, 0.5);
    }
  }

  @Test
  void ourExportKeepsTheDigitsThatMpSolverDrops(@TempDir Path folder) throws IOException {
    MPSolver raw = OrTools.create("GLOP");
    raw.objective().setCoefficient(raw.makeBoolVar("x"), 1234567);
    assertThat(raw.exportModelAsMpsFormat(false, false)).doesNotContain("1234567");
    raw.delete();

    try (Model model = new Model(Deadline.none())) {
      model.binary("x", 1234567);
      ModelFile.write(model.compile(), List.of(), folder.resolve("x.mps"));
    }
    assertThat(Files.readString(folder.resolve("x.mps"))).contains("x cost 1234567");
  }

  @ParameterizedTest
  @EnumSource(names = {"SCIP", "CBC", "HIGHS", "CP_SAT"})
  void aMipSolverClosesTheGapThatTheDefaultLeaves(Backend backend) {
    MPSolverParameters defaults = new MPSolverParameters();
    assertThat(defaults.getDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP))
        .isEqualTo(1e-4);
    defaults.delete();

    try (Model model = new Model(Deadline.none())) {
      RowBuilder cover = model.row("cover");
      for (int weight : new int[] {31, 37, 41, 43, 47, 53}) {
        cover.add(weight, model.binary("x" + weight, 100_000 + weight));
      }
      cover.atLeast(120);
      try (MipSolver mip = new MipSolver(backend, model.compile(), 1, 1)) {
        assertThat(mip.solve(Deadline.none()).bound()).isBetween(300_120.5, 300_121.0);
      }
    }
  }

  @Test
  void highsIsRefusedAsAnLpSolverBecauseItsDualsAreWrong() {
    MPSolver raw = OrTools.create("HIGHS_LP");
    raw.setSolverSpecificParametersAsString("output_flag=false");
    MPVariable x = raw.makeNumVar(0, 9, "x");
    MPConstraint row = raw.makeConstraint(2, 9);
    row.setCoefficient(x, 1);
    raw.objective().setCoefficient(x, 3);
    raw.solve();
    assertThat(row.dualValue()).isNotEqualTo(3);
    raw.delete();

    assertThatThrownBy(Backend.HIGHS::newLp)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no LP duals");
  }

  @ParameterizedTest
  @EnumSource(names = {"CLP", "CLP_MPSOLVER", "GLOP"})
  void rowsCanBeDeleted(Backend backend) {
    try (LinearProgram lp = twoColumns(backend)) {
      lp.addRows(List.of(Row.atMost("first", new int[] {0}, 0.2)));
      assertThat(lp.solve(Integer.MAX_VALUE, Deadline.none()))
          .isEqualTo(LinearProgram.Outcome.INFEASIBLE);
      lp.deleteRows(new int[] {1});
      assertThat(lp.solve(Integer.MAX_VALUE, Deadline.none()))
          .isEqualTo(LinearProgram.Outcome.OPTIMAL);
      assertThat(lp.objective()).isCloseTo(2.5, within(1e-9));
      assertThat(lp.duals()).containsExactly(new double[] {3}, within(1e-9));
    }
  }

  /** Under MPSolver, CLP would end the process. */
  @ParameterizedTest
  @EnumSource(names = {"CLP", "CLP_MPSOLVER", "GLOP"})
  void rowsWithoutAnyVariableAreSolved(Backend backend) {
    try (LinearProgram lp = backend.newLp()) {
      lp.addRows(List.of(Row.atMost("met", new int[0], 1)));
      assertThat(lp.solve(Integer.MAX_VALUE, Deadline.none()))
          .isEqualTo(LinearProgram.Outcome.OPTIMAL);
      lp.addRows(List.of(Row.atLeast("missed", new int[0], 1)));
      assertThat(lp.solve(Integer.MAX_VALUE, Deadline.none()))
          .isEqualTo(LinearProgram.Outcome.INFEASIBLE);
    }
  }

  @Test
  void aModelWithoutAnyVariableTakesAnAnswer() {
    MPSolver raw = OrTools.create("CLP");
    raw.makeConstraint(0, 1);
    Answers.load(raw, 0, new double[1], new double[1], new double[1]);
    assertThat(raw.numConstraints()).isOne();
    raw.delete();
  }

  @Test
  void anAbsentSolverGivesAMessageInPlaceOfNull() {
    OrTools.load();
    assumeTrue(MPSolver.createSolver("CPLEX") == null, "CPLEX is installed");
    assertThatThrownBy(Backend.CPLEX::requireAvailable)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot find or start CPLEX");
  }

  private static LinearProgram twoColumns(Backend backend) {
    LinearProgram lp = backend.newLp();
    lp.addColumns(new double[] {1, 3}, new double[2], new double[] {1, 1}, Sparse.empty(2));
    lp.addRows(List.of(BOTH));
    return lp;
  }
}
