package org.layercut.model.lifo;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.layercut.instances.lifo.Requests;
import org.layercut.model.ArcVariables;
import org.layercut.model.Model;
import org.layercut.model.pdtsp.HamiltonianPath;
import org.layercut.model.route.ValidInequalities;
import org.layercut.separation.CutFamily;
import org.layercut.separation.lifo.Arcs;
import org.layercut.separation.lifo.CycleCuts;
import org.layercut.separation.lifo.HamburgerCuts;
import org.layercut.separation.lifo.LifoCuts;
import org.layercut.separation.lifo.NeighbourCuts;
import org.layercut.separation.lifo.OrderCuts;
import org.layercut.separation.lifo.PairCuts;
import org.layercut.separation.lifo.PathCuts;
import org.layercut.separation.lifo.PrecedenceCuts;
import org.layercut.separation.lifo.ReturnCuts;
import org.layercut.separation.lifo.SiblingCuts;
import org.layercut.separation.lifo.SmallSetCuts;
import org.layercut.separation.lifo.SuccessorCuts;
import org.layercut.separation.lifo.TreeCuts;
import org.layercut.separation.route.ConnectivityCuts;
import org.layercut.separation.route.SopCuts;

/**
 * The blocks that all formulations share: the model (6)-(11), and the inequalities of section 4.
 */
public final class Tsppd {
  /** What 5.1 gives to the branch-and-cut of every model. */
  public static final List<CutFamily> POOL =
      List.of(NeighbourCuts.FAMILY, PairCuts.FAMILY, SmallSetCuts.FAMILY);

  /** The paper's final configuration, which leaves out (34). */
  public static final List<CutFamily> FULL =
      List.of(
          NeighbourCuts.FAMILY,
          PairCuts.FAMILY,
          ReturnCuts.FAMILY,
          SuccessorCuts.FAMILY,
          CycleCuts.FAMILY,
          HamburgerCuts.FAMILY,
          PathCuts.FAMILY);

  public static final List<CutFamily> ALL =
      Stream.concat(
              FULL.stream(),
              Stream.of(
                  OrderCuts.FAMILY,
                  ConnectivityCuts.FAMILY,
                  PrecedenceCuts.FAMILY,
                  LifoCuts.FAMILY,
                  SopCuts.FAMILY,
                  TreeCuts.FAMILY,
                  SiblingCuts.FAMILY))
          .toList();

  private Tsppd() {}

  /**
   * The columns of a whole model.
   *
   * @param ones the binary columns beside x that are 1 for a path
   * @param firstCounter the first column of the {@link ClusterVisits}
   */
  public record Built(ArcVariables x, Function<int[], IntStream> ones, int firstCounter) {}

  /**
   * Adds the model (6)-(11), the formulation's own part, and the inequalities.
   *
   * @param wholePool whether the pool has its small sets too
   */
  public static Built addTo(
      Model model, Requests requests, LifoFormulation formulation, boolean wholePool) {
    ArcVariables x = HamiltonianPath.addTo(model, requests.network()); // (6)-(8), (11)
    Arcs arcs = new Arcs(requests, x.graph());
    model.require(new ConnectivityCuts(x.graph()), x); // (9)
    model.require(new PrecedenceCuts(arcs), x); // (10)
    Function<int[], IntStream> own = formulation.addTo(model, x, arcs);
    if (wholePool) {
      model.offer(new SmallSetCuts(arcs), x); // 5.1
    }
    offerInequalities(model, x, arcs);
    int firstCounter = model.size();
    Function<int[], IntStream> counters =
        formulation instanceof StackTree
            ? ClusterVisits.addTo(model, x, requests.network())
            : path -> IntStream.empty();
    return new Built(
        x, path -> IntStream.concat(own.apply(path), counters.apply(path)), firstCounter);
  }

  private static void offerInequalities(Model model, ArcVariables x, Arcs arcs) {
    model.offer(new NeighbourCuts(arcs), x); // (35), (36)
    model.offer(new PairCuts(arcs), x); // (37)
    model.offer(new ReturnCuts(arcs), x); // (45)
    model.offer(new SuccessorCuts(arcs), x); // (28), (29)
    model.offer(new CycleCuts(arcs), x); // (32), (33)
    model.offer(new OrderCuts(arcs), x); // (34)
    model.offer(new HamburgerCuts(arcs), x); // (39), (40)
    model.offer(new PathCuts(arcs), x); // (44)
    model.offer(new SopCuts(x.graph(), arcs.requests().network().precedences()), x);
    if (model.cutSources().stream().noneMatch(source -> source.separator() instanceof LifoCuts)) {
      model.offer(new LifoCuts(arcs), x); // (26)
    }
    ValidInequalities.offer(model, x, arcs.requests().network());
  }
}
