package org.layercut.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.layercut.instances.Instance;
import org.layercut.instances.Problem;
import org.layercut.model.ArcVariables;
import org.layercut.model.Domain;
import org.layercut.model.Model;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.RowSum;
import org.layercut.separation.Separator;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.solver.ContractKit;
import org.layercut.solver.Encoding;
import org.layercut.solver.Frame;
import org.layercut.solver.Layercut;
import org.layercut.solver.Method;
import org.layercut.solver.Options;

/** The limits of a paper's rules, against separators that never stop. */
class PaperRulesTest {
  private static final CutFamily POOL = new CutFamily("pool", "Listed", "");
  private static final CutFamily FIRST = new CutFamily("first", "Searched", "");
  private static final CutFamily SECOND = new CutFamily("second", "Searched", "");

  private record Flood(CutFamily family, int column) implements Separator {
    @Override
    public void separate(double[] point, Round round) {
      for (int k = 1; k <= 20; k++) {
        RowSum row = new RowSum();
        row.add(1, column);
        round.add(row.atMost(family, k));
      }
    }
  }

  @Test
  void limitsHoldForEachSourceAndTheRoundButNotForThePool() {
    List<Row> cuts = new ArrayList<>();
    PaperRules rules = new PaperRules(source -> 1, 1, 5, 8, List.of(POOL), false);
    Method method =
        Frame.of(Instance.class, Problem.TSP)
            .method(
                "flood",
                Method.Kind.HEURISTIC,
                "Separates once",
                "",
                job -> {
                  try (Model model = new Model(job.deadline())) {
                    ArcVariables x =
                        model.arcVariables(
                            "x",
                            LayeredGraph.of(3, (i, j) -> i != j),
                            v -> "" + v,
                            a -> Domain.binary());
                    model.offer(new Flood(FIRST, 0), x);
                    model.offer(new Flood(POOL, 1), x);
                    model.offer(new Flood(SECOND, 2), x);
                    Task task =
                        Formulations.task(
                            model, Encoding.NONE, List.of(POOL, FIRST, SECOND), job.run());
                    cuts.addAll(
                        new Separation(task, job.run(), job.deadline())
                            .cuts(new double[model.size()], rules));
                  }
                });
    Layercut.solve(ContractKit.of(Problem.TSP).instance(0), method, Options.method("flood"));
    assertThat(cuts.stream().collect(Collectors.groupingBy(Row::family, Collectors.counting())))
        .isEqualTo(Map.of("first", 5L, "pool", 20L, "second", 3L));
  }
}
