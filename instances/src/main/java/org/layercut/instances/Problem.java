package org.layercut.instances;

import java.util.List;
import java.util.Locale;
import org.layercut.instances.support.Names;

/** The problems that layercut knows. */
public enum Problem {
  MPDTSP("Multi-commodity one-to-one pickup-and-delivery TSP", "Gouveia and Ruthmair 2015, 1"),
  SOP(
      "Sequential ordering: a shortest Hamiltonian path under precedences",
      "Gouveia and Ruthmair 2015, 8.2"),
  TSP("Travelling salesman, symmetric or not", "Gouveia and Ruthmair 2015, (1)-(4)"),
  TSPPDL("Pickup-and-delivery TSP with last-in-first-out loading", "Cordeau et al. 2010, 2"),
  TDTSP(
      "Travelling salesman whose costs depend on the position",
      "Kinable, Cire and van Hoeve 2017, 2"),
  TDTSPTW("tdtsp with time windows", "Kinable, Cire and van Hoeve 2017, 2"),
  TDSOP("tdtsp with precedences", "Kinable, Cire and van Hoeve 2017, 2"),
  TSPD("Travelling salesman with a drone", "Tang 2021, 4.3");

  private final String description;
  private final String source;

  Problem(String description, String source) {
    this.description = description;
    this.source = source;
  }

  /** The problem with this id, in any letter case. */
  public static Problem named(String id) {
    return Names.choose("problem", id, List.of(values()), Problem::id);
  }

  /** The name used on the command line and in JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }

  public String source() {
    return source;
  }
}
