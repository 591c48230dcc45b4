package org.layercut.instances.route;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layercut.instances.io.FileMessages;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;
import org.layercut.instances.support.Names;

/** The routing problems that share TSPLIB's syntax, and that layercut does not solve. */
final class OtherRouting {
  static final String ONE_COMMODITY =
      "one-commodity pickup and delivery (1-PDTSP), where goods have no fixed destination";
  static final String VEHICLE_ROUTING = "vehicle routing (CVRP)";

  private static final Pattern KEY =
      Pattern.compile("([A-Z][A-Z0-9_]*+)\\s*+[:=]?+\\s*+(\\S*+).*", Pattern.DOTALL);

  /** A problem's name, the values of TYPE that mean it, and the keywords that only it has. */
  private record Kind(String name, String types, String keywords) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("vehicle routing with time windows (VRPTW)", "C?VRP\\w*TW", ""),
          new Kind(
              "vehicle routing with pickups or backhauls",
              "VRP(B|SPD|MPD)\\w*|MVRPB",
              "BACKHAUL_SECTION"),
          new Kind(VEHICLE_ROUTING, ".*VRP.*", "DISTANCE|RISK_THRESHOLD"),
          new Kind("pickup and delivery with time windows (PDPTW)", "PDPTW", ""),
          new Kind(ONE_COMMODITY, "1-?PDTSP", ""),
          new Kind("many-to-many pickup and delivery (m1-PDTSP)", "M1-?PDTSP", ""),
          new Kind("pickup and delivery with FIFO loading (PDTSPF)", "PDTSPF|TSPPDF", ""),
          new Kind("the Hamiltonian cycle or path problem (HCP)", "H[CP]P", ""),
          new Kind(
              "the generalised or clustered TSP (GTSP)",
              "A?GTSP|CLUSTERED_TSP|CLUTSP",
              "GTSP_SETS|GTSP_SET_SECTION"),
          new Kind(
              "the TSP with several salesmen (mTSP)",
              "MTSP|CB?TSP|BCTSP|PCTSP",
              "CTSP_SET_SECTION"),
          new Kind("the black-and-white TSP (BWTSP)", "BWTSP", "BWTSP"),
          new Kind("the TSP with draft limits (TSPDL)", "TSPDL", "DRAFT_LIMIT_SECTION"),
          new Kind("the Steiner TSP (STTSP)", "STTSP", "REQUIRED_NODES_SECTION"),
          new Kind("the k-TSP", "KTSP", ""),
          new Kind("orienteering (OP)", "T?OP|SOP_SETS", "COST_LIMIT|NODE_SCORE_SECTION|TMAX"),
          new Kind("the travelling thief problem (TTP)", "TTP", "KNAPSACK|RENTING"),
          new Kind(
              "LKH's repairman problem (TRP); as TYPE TSP, --problem tdtsp counts the return too",
              "TRP|MLP",
              ""));

  private OtherRouting() {}

  /** Looks at the TYPE and then at the keywords, before anything else can be found wrong. */
  static void refuse(TextFile text, List<String> types) {
    Map<String, TextFile.Line> keys = new LinkedHashMap<>();
    text.lines()
        .filter(line -> Character.isLetter(line.text().charAt(0)))
        .limit(1000)
        .forEach(
            line -> {
              Matcher key = KEY.matcher(line.text().toUpperCase(Locale.ROOT));
              if (key.matches()) {
                keys.putIfAbsent(key.group(1), new TextFile.Line(line.number(), key.group(2)));
              }
            });
    TextFile.Line type = keys.getOrDefault("TYPE", new TextFile.Line(1, types.get(0)));
    if (type.text().equals("TOUR")) {
      throw text.error(
          type.number(), "this is a tour, not an instance; layercut check INSTANCE TOUR reads it");
    }
    for (Kind kind : KINDS) {
      if (type.text().matches(kind.types)) {
        throw FileMessages.otherProblem(text, type.number(), kind.name);
      }
    }
    keys.forEach(
        (key, line) -> {
          KINDS.stream()
              .filter(kind -> key.matches(kind.keywords))
              .findFirst()
              .ifPresent(
                  kind -> {
                    throw FileMessages.otherProblem(text, line.number(), kind.name);
                  });
          if (key.matches("VEHICLES|SALESMEN") && Decimals.parse(line.text()) > 1) {
            throw FileMessages.otherProblem(
                text, line.number(), "routing with several vehicles (mTSP or VRP)");
          }
        });
    if (!types.contains(type.text())) {
      throw text.error(
          type.number(),
          "TYPE "
              + Names.quote(type.text())
              + " is not supported; expected one of "
              + String.join(", ", types));
    }
  }
}
