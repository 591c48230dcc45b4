package org.layercut.instances.timedependent;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.geometry.CostMatrix;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.KeywordFile;
import org.layercut.instances.io.Numbers;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.route.RouteBuilder;
import org.layercut.instances.route.TsplibFormat;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Tables;

/** LKH's files of TYPE TSPTW, whose weights are constant. */
final class LkhWindows implements InstanceFormat {
  private static final String WINDOWS = "TIME_WINDOW_SECTION";
  private static final String SERVICES = "SERVICE_TIME_SECTION";
  private static final String SERVICE = "SERVICE_TIME";
  private static final Pattern MARK =
      Pattern.compile("(?i)(TYPE\\s*+[:=]?+\\s*+A?TSPTW|" + WINDOWS + ")\\b.*");

  @Override
  public String name() {
    return "lkh-tsptw";
  }

  @Override
  public String description() {
    return "TSPLIB with TYPE TSPTW and a TIME_WINDOW_SECTION";
  }

  @Override
  public boolean recognises(TextFile text) {
    return text.lines().anyMatch(line -> MARK.matcher(line.text()).matches());
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    KeywordFile file =
        TsplibFormat.parse(
            text,
            List.of("TSPTW", "ATSPTW", "TSP", "ATSP"),
            List.of(SERVICE),
            List.of(WINDOWS, SERVICES));
    PdtspInstance tour = TsplibFormat.tour(text, file);
    int n = tour.size() - 1;
    Numbers times = file.section(WINDOWS);
    List<Window> windows =
        Arrays.stream(rowsOf(times, 3, tour))
            .mapToObj(
                row ->
                    text.blame(
                        times.line(row), () -> new Window(times.get(row + 1), times.get(row + 2))))
            .toList();
    double[] services =
        file.has(SERVICES)
            ? Arrays.stream(rowsOf(file.section(SERVICES), 2, tour))
                .mapToDouble(row -> file.section(SERVICES).get(row + 1))
                .toArray()
            : IntStream.range(0, n)
                .mapToDouble(v -> v > 0 && file.has(SERVICE) ? file.number(SERVICE) : 0)
                .toArray();
    PdtspInstance stops =
        Arrays.stream(services).allMatch(time -> time == 0)
            ? tour
            : withServices(tour, services, text);
    return text.blame(
        1,
        () ->
            TimeDependentFamily.as(
                options.problem(),
                TimeDependentInstance.of(
                        stops,
                        TimeDependentFamily.weights(options.settings()).orElse(Weights.CONSTANT))
                    .withWindows(windows)));
  }

  /**
   * An arc takes as long as it costs, so a service time becomes part of the arcs that leave its
   * node.
   */
  private static PdtspInstance withServices(PdtspInstance tour, double[] services, TextFile text) {
    int n = services.length;
    double[][] costs = tour.costs().matrix();
    FileMessages.convention(text, "service-times", "in-costs");
    text.warn(
        1,
        "the service times are added to the costs, so every route costs "
            + Decimals.exact(Arrays.stream(services).sum())
            + " more than its travel");
    return new RouteBuilder(new CostMatrix(Tables.of(n, n, (i, j) -> costs[i][j] + services[i])))
        .from(text)
        .ids(IntStream.range(0, n).map(tour::id).toArray())
        .closed(true)
        .build();
  }

  /** By node, where its row starts. */
  private static int[] rowsOf(Numbers table, int width, PdtspInstance tour) {
    int n = tour.size() - 1;
    table.requireSize((long) width * n, "DIMENSION " + n);
    Map<Integer, Integer> rows = new HashMap<>();
    IntStream.range(0, n).forEach(k -> rows.put(table.id(width * k), width * k));
    return IntStream.range(0, n)
        .map(
            v ->
                Optional.ofNullable(rows.get(tour.id(v)))
                    .orElseThrow(
                        () -> table.error(0, "this section has no row for node " + tour.id(v))))
        .toArray();
  }
}
