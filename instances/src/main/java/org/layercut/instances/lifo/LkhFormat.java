package org.layercut.instances.lifo;

import java.util.Optional;
import java.util.regex.Pattern;
import org.layercut.instances.Instance;
import org.layercut.instances.InstanceFormat;
import org.layercut.instances.ReadOptions;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.route.TsplibFormat;
import org.layercut.instances.route.TsplibWriter;

/**
 * LKH's files of TYPE PDTSPL. Under another TYPE the same sections are a plain pickup-and-delivery
 * problem.
 */
final class LkhFormat implements InstanceFormat {
  private static final Pattern TYPE =
      Pattern.compile("(?i)TYPE\\s*+[:=]?+\\s*+(PDTSPL|TSPPDL)\\b.*");

  @Override
  public String name() {
    return "lkh";
  }

  @Override
  public String description() {
    return "TSPLIB with TYPE PDTSPL and a PICKUP_AND_DELIVERY_SECTION";
  }

  @Override
  public boolean recognises(TextFile text) {
    return text.lines().anyMatch(line -> TYPE.matcher(line.text()).matches());
  }

  @Override
  public Instance read(TextFile text, ReadOptions options) {
    return LifoFamily.pair(
        TsplibFormat.read(text, Optional.empty(), options.settings()), text, options.settings());
  }

  /** Only for a closed tour. The nodes are numbered from 1 in the paper's order. */
  static String write(LifoInstance instance) {
    PdtspInstance stops = instance.stops();
    int n = instance.requests();
    StringBuilder out =
        new StringBuilder("NAME: " + instance.name().replaceAll("\\R", " ") + "\nTYPE: PDTSPL\n");
    stops.capacity().ifPresent(capacity -> out.append("CAPACITY: " + capacity + "\n"));
    out.append(TsplibWriter.tourGraph(stops))
        .append("PICKUP_AND_DELIVERY_SECTION\n1 0 0 0 0 0 0\n");
    for (int i = 1; i <= 2 * n; i++) {
      long quantity = stops.commodities().get((i - 1) % n).quantity();
      out.append(i + 1)
          .append(
              i <= n
                  ? " " + quantity + " 0 0 0 0 " + (i + n + 1)
                  : " -" + quantity + " 0 0 0 " + (i - n + 1) + " 0")
          .append('\n');
    }
    return out.append("DEPOT_SECTION\n1\n-1\nEOF\n").toString();
  }
}
