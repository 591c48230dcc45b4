package org.layercut.instances.route;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.Problem;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.KeywordFile;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.PdtspInstance;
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
          "VEHICLES",
          "SALESMEN",
          "EDGE_DATA_FORMAT",
          "SCALE",
          "BEST_KNOWN",
          "OPTIMUM");
  private static final List<String> SECTIONS =
      List.of(
          "NODE_COORD_SECTION",
          "EDGE_WEIGHT_SECTION",
          "DISPLAY_DATA_SECTION",
          "DEMAND_SECTION",
          "PRECEDENCE_SECTION",
          RequestSection.NAME,
          "DEPOT_SECTION",
          "EDGE_DATA_SECTION",
          "FIXED_EDGES_SECTION",
          "TOUR_SECTION");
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
                    .matches("(NAME|TYPE|DIMENSION|\\w+_SECTION)\\b(?!\\s*+[,;]).*"));
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    return read(text, options.problem(), options.settings());
  }

  /** Reads the file as the given problem, or else as the one that it describes. */
  public static PdtspInstance read(TextFile text, Optional<Problem> problem, Settings settings) {
    KeywordFile file = parse(text, TYPES, List.of(), List.of());
    String type = file.has("TYPE") ? file.word("TYPE") : "";
    TsplibGraph graph = new TsplibGraph(text, file, settings.has(Variants.PAIRING));
    RouteBuilder builder =
        file.has(RequestSection.NAME)
            ? RequestSection.addTo(graph.withPlainCosts(), file)
            : withoutRequests(text, file, graph, type, problem, settings);
    return Variants.build(builder, problem, settings);
  }

  /**
   * The keywords of a file that has one of these types, and may have some more keywords than usual.
   */
  public static KeywordFile parse(
      TextFile text, List<String> types, List<String> headers, List<String> sections) {
    OtherRouting.refuse(text, types);
    KeywordFile file =
        KeywordFile.parse(
            text,
            Stream.concat(HEADERS.stream(), headers.stream()).toList(),
            Stream.concat(SECTIONS.stream(), sections.stream()).toList());
    if (file.has("FIXED_EDGES_SECTION") && file.section("FIXED_EDGES_SECTION").size() > 1) {
      throw file.section("FIXED_EDGES_SECTION")
          .error(
              0,
              "fixed edges are not supported; without the FIXED_EDGES_SECTION a tour need not keep them");
    }
    if (file.has("SCALE") && file.number("SCALE") != 1) {
      file.warn(
          "SCALE",
          "LKH's SCALE is ignored, so costs keep their unit and their type's rounding; multiply the data to apply it");
    }
    return file;
  }

  /** The plain closed tour of such a file. */
  public static PdtspInstance tour(TextFile text, KeywordFile file) {
    if (Stream.of("DEMAND_SECTION", "PRECEDENCE_SECTION", RequestSection.NAME)
        .anyMatch(file::has)) {
      throw FileMessages.otherProblem(
          text, 1, "routing with both time windows and loads (VRPTW or PDPTW)");
    }
    return RequestSection.fromDepot(new TsplibGraph(text, file, false).withPlainCosts(), file)
        .closed(true)
        .build();
  }

  private static RouteBuilder withoutRequests(
      TextFile text,
      KeywordFile file,
      TsplibGraph graph,
      String type,
      Optional<Problem> problem,
      Settings settings) {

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
      DemandSection.addTo(builder, text, file);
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
      graph.warnOfAsymmetry(type);
      return RequestSection.fromDepot(graph.withPlainCosts(), file).closed(true);
    }
    if (RequestSection.depot(builder, file) != 0) {
      throw file.section("DEPOT_SECTION")
          .error(0, "this route starts at the first node, which must be the depot");
    }
    return builder;
  }
}
