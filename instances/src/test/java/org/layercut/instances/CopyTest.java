package org.layercut.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.layercut.instances.drone.DroneInstance;
import org.layercut.instances.hub.HubInstance;
import org.layercut.instances.hub.UflInstance;
import org.layercut.instances.inventory.Fleet;
import org.layercut.instances.inventory.Holding;
import org.layercut.instances.inventory.InventoryInstance;
import org.layercut.instances.lifo.LifoInstance;
import org.layercut.instances.pdtsp.Commodity;
import org.layercut.instances.pdtsp.PdtspBuilder;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.Precedence;
import org.layercut.instances.steiner.HubTreeInstance;
import org.layercut.instances.steiner.PcstInstance;
import org.layercut.instances.steiner.SteinerGraph;
import org.layercut.instances.steiner.TreeInstance;
import org.layercut.instances.support.Tables;
import org.layercut.instances.testing.Case;
import org.layercut.instances.testing.Sample;
import org.layercut.instances.timedependent.TimeDependentInstance;

/** What an instance's accessors and graphs give, its factories take back unchanged. */
class CopyTest {
  private static double[][] matrix(Graph<Integer, ?> graph) {
    int n = graph.vertexSet().size();
    return graph.getType().isDirected() && graph.edgeSet().size() < n * (n - 1)
        ? NumberedGraph.of(graph).matrix(Double.POSITIVE_INFINITY)
        : NumberedGraph.of(graph).matrix();
  }

  private static PdtspInstance copyOf(PdtspInstance old) {
    PdtspBuilder builder = PdtspInstance.builder(matrix(old.toGraph())).closed(old.closed());
    old.commodities().forEach(builder::add);
    old.precedences().forEach(builder::add);
    old.capacity().ifPresent(builder::capacity);
    return builder.build();
  }

  private static TimeDependentInstance copyOf(TimeDependentInstance old) {
    PdtspInstance stops = copyOf(old.stops());
    int n = stops.size() - (stops.closed() ? 1 : 0);
    double[][][] tables = new double[old.arcs()][][];
    Arrays.setAll(tables, t -> Tables.of(n, n, (i, j) -> old.cost(t, i, j)));
    TimeDependentInstance plain =
        old.weights()
            .map(weights -> TimeDependentInstance.of(stops, weights))
            .orElseGet(() -> TimeDependentInstance.of(stops, tables));
    return old.windows().isEmpty() ? plain : plain.withWindows(old.windows());
  }

  private static TreeInstance copyOf(TreeInstance old) {
    NumberedGraph<Integer> vertices = NumberedGraph.of(old.graph().toGraph());
    SteinerGraph graph = SteinerGraph.of(vertices);
    return old instanceof HubTreeInstance hubs
        ? new HubTreeInstance(
            "", graph, old.terminals(), vertices.values(hubs::hubCost), hubs.discount())
        : new PcstInstance(
            "", graph, vertices.values(((PcstInstance) old)::prize), old.terminals());
  }

  private static Instance copy(Instance instance) {
    if (instance instanceof PdtspInstance old) {
      return copyOf(old);
    } else if (instance instanceof LifoInstance old) {
      return LifoInstance.of(copyOf(old.stops()));
    } else if (instance instanceof TimeDependentInstance old) {
      return copyOf(old);
    } else if (instance instanceof TreeInstance old) {
      return copyOf(old);
    } else if (instance instanceof DroneInstance old) {
      return DroneInstance.of("", matrix(old.truckGraph()), matrix(old.droneGraph()))
          .withLoops(old.loops())
          .withRange(old.range());
    } else if (instance instanceof HubInstance old) {
      NumberedGraph<Integer> flows = NumberedGraph.of(old.flowGraph());
      HubInstance plain =
          HubInstance.of(
              "",
              matrix(old.distanceGraph()),
              flows.matrix(0),
              flows.values(old::hubCost),
              old.rates());
      return old.truckCapacity().isEmpty()
          ? plain
          : plain.withTrucks(old.truckCapacity().getAsDouble());
    } else if (instance instanceof InventoryInstance old) {
      return InventoryInstance.of(
          "",
          old.depot(),
          matrix(old.toGraph()),
          Tables.of(old.size(), old.days(), old::demand),
          old.holding(),
          old.fleet());
    }
    UflInstance old = (UflInstance) instance;
    return new UflInstance(
        "",
        IntStream.range(0, old.facilities()).mapToDouble(old::openingCost).toArray(),
        Tables.of(old.customers(), old.facilities(), old::servingCost));
  }

  private static void assertCopies(Instance instance) {
    assertThat(copy(instance).fingerprint()).as(instance.name()).isEqualTo(instance.fingerprint());
    if (instance instanceof PdtspInstance old) {
      assertThat(old.toBuilder().build())
          .usingRecursiveComparison()
          .ignoringFields("sites", "costs")
          .isEqualTo(old);
      assertThat(old.toBuilder().build().fingerprint()).isEqualTo(old.fingerprint());
    }
  }

  @ParameterizedTest
  @EnumSource(Problem.class)
  void awkwardInstancesKeepTheirFingerprints(Problem problem) {
    for (int seed = 0; seed < 40; seed++) {
      assertCopies(Case.draw(problem, seed));
    }
  }

  @Test
  void theSamplesKeepTheirFingerprints() {
    Sample.all().forEach(sample -> assertCopies(sample.read()));
  }

  @Test
  void anInventoryKeepsADepotThatIsNotFirst() {
    InventoryInstance instance =
        InventoryInstance.of(
            "",
            1,
            new double[][] {{0, 4}, {4, 0}},
            new double[][] {{3}, {5}},
            new Holding.Daily(new double[] {1, 1}),
            Fleet.UNLIMITED);
    assertThat(instance.totalDemand()).isEqualTo(3);
    assertCopies(instance);
  }

  @Test
  @SuppressWarnings("deprecation")
  void theDeprecatedMethodsStillCountFromOne() {
    PdtspInstance instance =
        PdtspInstance.builder(new double[5][5]).commodity(2, 3, 7).precedence(3, 4).build();
    assertThat(instance.commodities()).containsExactly(new Commodity(1, 2, 7));
    assertThat(instance.precedences()).containsExactly(new Precedence(2, 3));
  }

  @Test
  void onlyAClosedTourHasANodeForTheReturn() {
    PdtspBuilder builder = PdtspInstance.builder(new double[3][3]).add(new Commodity(1, 3, 1));
    assertThatThrownBy(builder::build)
        .hasMessage("there is no node 3; here the nodes are numbered from 0 to 2");
    assertThat(builder.closed(true).build().commodities()).containsExactly(new Commodity(1, 3, 1));
    assertThatThrownBy(() -> builder.add(new Precedence(-1, 1)))
        .hasMessageStartingWith("there is no node -1");
    assertThatThrownBy(() -> builder.build().select(new int[] {0}))
        .hasMessage("the customers are the nodes 1 to 2, not 0");
  }

  @Test
  void aChangedCopyIsOfTheProblemThatItsPartsMake() {
    PdtspInstance tour = PdtspInstance.builder(new double[4][4]).closed(true).build();
    assertThat(tour.toBuilder().add(new Precedence(1, 2)).build().problem()).isEqualTo(Problem.SOP);
  }
}
