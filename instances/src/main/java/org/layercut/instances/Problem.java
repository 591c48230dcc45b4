package org.layercut.instances;

import java.util.List;
import java.util.Locale;
import org.layercut.instances.support.Names;

/** The problems that come with layercut. {@link ProblemType} also covers those of other jars. */
@Api
public enum Problem implements ProblemType {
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
  TSPD("Travelling salesman with a drone", "Tang 2021, 4.3"),
  HND("Hub network design: hubs, spokes and whole trucks between hubs", "Tang 2021, 2.1.1"),
  CHLP("Single-allocation hub location with a discount between hubs", "Tang 2021, 2.1.2"),
  HSTT("Steiner tree whose edges between hubs are discounted", "Tang 2021, 2.1.3"),
  UFL("Uncapacitated facility location", "Tang 2021, 2.3.1"),
  IRP(
      "Inventory routing: daily tours of one vehicle, and stock that costs to hold",
      "Tang 2021, 3.1"),
  CIRP("irp with a fleet of vehicles that have a capacity", "Tang 2021, 3.1"),
  PCST("Prize-collecting Steiner tree", "Tang 2021, 3.1");

  private final String description;
  private final String source;

  Problem(String description, String source) {
    this.description = description;
    this.source = source;
  }

  /**
   * The built-in problem with this id, in any letter case. {@link Instances#problem} also finds
   * those of other jars.
   *
   * @throws InputException with the nearest id, if there is none
   */
  public static Problem named(String id) {
    return Names.choose("problem", id, List.of(values()), Problem::id);
  }

  /**
   * The constant that a type is.
   *
   * @throws IllegalStateException if the type comes from another jar
   */
  public static Problem of(ProblemType type) {
    if (type instanceof Problem problem) {
      return problem;
    }
    throw new IllegalStateException(
        "problem " + type.id() + " is not built in; ask for type() in place of problem()");
  }

  @Override
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String source() {
    return source;
  }
}
