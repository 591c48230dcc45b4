package org.layercut.examples.cmst;

import static org.layercut.model.Expression.sum;

import java.util.List;
import java.util.stream.LongStream;
import org.layercut.model.ArcVariables;
import org.layercut.model.Domain;
import org.layercut.model.Model;
import org.layercut.separation.graph.LayeredGraph;
import org.layercut.separation.graph.Layering;
import org.layercut.separation.graph.RootCuts;
import org.layercut.solver.Encoding;
import org.layercut.solver.Frame;
import org.layercut.solver.Job;
import org.layercut.solver.Method;
import org.layercut.solver.MethodProvider;

/** Two formulations and a heuristic. The first exact method also answers to {@code auto}. */
public final class CmstMethods implements MethodProvider {
  @Override
  public List<Method> methods() {
    Frame<Cmst> frame = Frame.of(Cmst.class, Cmst.TYPE).withHeuristic(Rehanging::start, 3, 10);
    return List.of(
        frame
            .formulation(
                "layered", "A copy of a node for each subtree size", "", CmstMethods::layered)
            .withCuts(List.of(RootCuts.FAMILY)),
        frame.formulation(
            "flow", "One unit of flow to each node", "Gavish 1983", CmstMethods::flow),
        frame.heuristic("Annealing that hangs a subtree elsewhere"));
  }

  private static Encoding flow(Model model, Job<Cmst> job) {
    ArcVariables x = tree(model, job.data());
    int q = job.data().capacity();
    ArcVariables f =
        model.arcVariables("f", x.graph(), x.nodeNames(), a -> Domain.continuous(0, q));
    model.forAll("balance", x.nodes().from(1), j -> f.entering(j).minus(f.leaving(j)).equalTo(1));
    model.forAll("least", x.arcs(), a -> f.at(a).atLeast(x.at(a)));
    model.forAll(
        "most", x.arcs(), a -> f.at(a).atMost(x.at(a).times(x.graph().tail(a) == 0 ? q : q - 1)));
    return Encoding.ofArcs(x);
  }

  private static Encoding layered(Model model, Job<Cmst> job) {
    ArcVariables x = tree(model, job.data());
    long atRoot = Math.min(job.data().capacity() + 1L, job.data().size());
    LayeredGraph g =
        Layering.branching(x.graph(), atRoot, (i, j, q) -> LongStream.range(1, q)).trees();
    ArcVariables z =
        model.arcVariables(
            "z",
            g,
            v -> x.nodeName(g.location(v)) + "_" + g.state(v),
            a -> Domain.continuous(0, 1));
    model.forAll(
        "link",
        x.arcs(),
        a ->
            sum(g.entering(x.graph().head(a)), b -> z.at(b).when(g.originalArc(b) == a))
                .equalTo(x.at(a)));
    model.forAll(
        "size",
        z.nodes().from(1),
        v ->
            sum(g.out(v), b -> z.at(b).times((double) g.state(g.head(b))))
                .equalTo(z.entering(v).times(g.state(v) - 1.0)));
    model.offer(new RootCuts(g), z);
    return Encoding.ofArcs(x);
  }

  /** Each node but the root has a parent. */
  private static ArcVariables tree(Model model, Cmst cmst) {
    LayeredGraph g = LayeredGraph.of(cmst.size(), (i, j) -> i != j && j != 0);
    ArcVariables x =
        model.arcVariables(
            "x",
            g,
            v -> Integer.toString(v + 1),
            a -> Domain.binary().costing(cmst.cost(g.tail(a), g.head(a))));
    model.forAll("parent", x.nodes().from(1), j -> x.entering(j).equalTo(1));
    return x;
  }
}
