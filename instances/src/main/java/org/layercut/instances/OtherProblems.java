package org.layercut.instances;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.support.Decimals;

/**
 * Knows the files of problems that layercut does not solve, so that none is taken for a damaged one
 * of ours.
 */
final class OtherProblems {
  private static final int LINES = 40;

  /** By patterns on the first lines, each with single blanks between its words. */
  private static final Map<String, String> SIGNATURES =
      new TreeMap<>(
          Map.of(
              "vehicle routing with time windows (Solomon's VRPTW)",
                  "(?im)^VEHICLE\\nNUMBER CAPACITY$|^CUST NO\\.",
              "pickup and delivery with time windows (Li and Lim's PDPTW)",
                  "\\A\\d+ \\d+ \\S+\\n0( \\S+){8}\\n1( \\S+){8}\\n",
              "dial-a-ride (Cordeau's DARP)", "\\A\\d+( \\d+){4}\\n0( \\S+){6}\\n1( \\S+){6}\\n",
              "multi-depot or periodic vehicle routing (Cordeau's files)",
                  "\\A\\d( \\d+){3}\\n(\\d+ \\d+\\n){1,20}[01]( \\S+){6,30}\\n",
              "team orienteering (Chao's TOP)", "(?i)\\An[ ;]\\d+\\nm[ ;]\\d+\\ntmax[ ;]",
              "capacitated arc routing (CARP)", "(?im)^(ARISTAS_REQ|LISTA_ARISTAS_REQ|#Required E)",
              "a graph, flow or satisfiability problem in DIMACS form",
                  "(?m)^p (edge|col|sp|min|max|asn|w?cnf|tw) \\d",
              "a linear or integer program (MPS or LP)",
                  "(?im)^ROWS\\n[NLGE] |^(minimi[sz]e|maximi[sz]e)\\n.*\\n(.*\\n){0,30}(subject to|s\\.t\\.)$",
              "project scheduling (PSPLIB)", "(?im)^jobs \\(incl\\. supersource"));

  private OtherProblems() {}

  static void refuse(TextFile text, List<String> formats) {
    String start =
        text.lines()
            .limit(LINES)
            .map(
                line ->
                    line.text()
                            .substring(0, Math.min(200, line.text().length()))
                            .replaceAll("\\s+", " ")
                        + "\n")
            .collect(Collectors.joining());
    SIGNATURES.entrySet().stream()
        .filter(signature -> Pattern.compile(signature.getValue()).matcher(start).find())
        .map(Map.Entry::getKey)
        .findFirst()
        .or(
            () ->
                Optional.of("the p-median problem (OR-Library)")
                    .filter(name -> isMedianGraph(text)))
        .ifPresent(
            name -> {
              throw text.error(
                  1,
                  "an unknown format, which looks like "
                      + name
                      + ": layercut does not solve that problem. It tried "
                      + String.join(", ", formats));
            });
  }

  /** The numbers of vertices, edges and medians, and a line for each edge. */
  private static boolean isMedianGraph(TextFile text) {
    List<String[]> start = text.numericStart(4);
    return start.size() == 4
        && start.stream().allMatch(words -> words.length == 3)
        && Decimals.parse(start.get(0)[0]) > 2
        && Decimals.parse(start.get(0)[1]) + 1 == (double) text.lines().count();
  }
}
