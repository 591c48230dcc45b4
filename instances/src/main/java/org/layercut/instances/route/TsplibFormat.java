package org.layercut.instances.route;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.Problem;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.io.KeywordFile;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Settings;

/** TSPLIB's TSP, ATSP and SOP files, and the m-PDTSP and Grubhub files that extend them. */
public final class TsplibFormat implements InstanceFormat {
  private static final List<String> HEADERS =
      List.of(
          "NAME",
          "TYPE",
          "DIMENSION",
          "CAPACITY",
          "DEMAND_DIMENSION",
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_FORMAT",
          "NODE_COORD_TYPE",
          "DISPLAY_DATA_TYPE",
          "VEHICLES");
  private static final List<String> SECTIONS =
      List.of(
          "NODE_COORD_SECTION",
          "EDGE_WEIGHT_SECTION",
          "DISPLAY_DATA_SECTION",
          "DEMAND_SECTION",
          "PRECEDENCE_SECTION",
          RequestSection.NAME,
          "DEPOT_SECTION");
  private static final List<String> TYPES =
      List.of("TSP", "ATSP", "SOP", "MPDTSP", "M-PDTSP", "PDTSP", "PDTSPL", "TSPPDL");

  @Override
  public String name() {
    return "tsplib";
  }

  @Override
  public String description() {
    return "TSPLIB's TSP, ATSP and SOP; with DEMAND_SECTION, the m-PDTSP; Grubhub; LKH's requests";
  }

  @Override
  public boolean recognises(TextFile text) {
    return text.lines()
        .anyMatch(
            line ->
                line.text()
                    .toUpperCase(Locale.ROOT)
                    .matches("(NAME|TYPE|DIMENSION|\\w+_SECTION)\\b.*"));
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    return read(text, options.problem(), options.settings());
  }

  /** Reads the file as the given problem, or else as the one that it describes. */
  public static PdtspInstance read(TextFile text, Optional<Problem> problem, Settings settings) {
    KeywordFile file = KeywordFile.parse(text, HEADERS, SECTIONS);
    String type = file.has("TYPE") ? file.word("TYPE") : "";
    if (file.has("TYPE") && !TYPES.contains(type)) {
      throw file.error(
          "TYPE",
          "TYPE "
              + Names.quote(type)
              + " is not supported; expected one of "
              + String.join(", ", TYPES));
    }
    TsplibGraph graph = new TsplibGraph(text, file, settings.has(Variants.PAIRING));
    RouteBuilder builder =
        file.has(RequestSection.NAME)
            ? RequestSection.addTo(graph.withPlainCosts(), file)
            : withoutRequests(file, graph, type, problem, settings);
    return Variants.build(builder, problem, settings);
  }

  private static RouteBuilder withoutRequests(
      KeywordFile file,
      TsplibGraph graph,
      String type,
      Optional<Problem> problem,
      Settings settings) {
    RequestSection.refuseItsKeywords(file);
    boolean loaded =
        file.has("DEMAND_SECTION") || file.has("DEMAND_DIMENSION") || file.has("CAPACITY");

    RouteBuilder builder;
    if (file.has("PRECEDENCE_SECTION")) {
      if (loaded) {
        throw file.section("PRECEDENCE_SECTION")
            .error(0, "a PRECEDENCE_SECTION cannot be combined with demands or a CAPACITY");
      }
      builder = GrubhubRequests.addTo(graph.withPlainCosts(), file);
    } else if (loaded || type.endsWith("PDTSP")) {
      builder = graph.withPrecedences().problem(Problem.MPDTSP);
      DemandSection.addTo(builder, file);
      if (file.has("CAPACITY")
          || (settings.get(Variants.CAPACITY).isEmpty()
              && problem.orElse(Problem.MPDTSP) == Problem.MPDTSP)) {
        builder.capacity(file.whole("CAPACITY", 0, 1L << 53));
      }
    } else if (type.equals("SOP")
        || (graph.hasPrecedenceMarks()
            && (type.isEmpty() || problem.equals(Optional.of(Problem.SOP))))) {
      builder = graph.withPrecedences();
    } else if (graph.hasPrecedenceMarks() && problem.isEmpty()) {
      throw file.error(
          "TYPE",
          "-1 in a matrix of TYPE "
              + type
              + " may be a cost or a precedence; give --problem tsp or --problem sop");
    } else {
      builder = graph.withPlainCosts().closed(true);
    }
    return builder;
  }
}
