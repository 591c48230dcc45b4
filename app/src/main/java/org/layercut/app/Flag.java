package org.layercut.app;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** The options of the command line. */
enum Flag {
  METHOD("NAME", "the method; see layercut list"),
  METHODS("A,B,...", "the formulations and diagrams to compare"),
  START("FILE", "a solution to start from"),
  AUDIT("FILE", "name the first cut, fixing or pruning that removes this solution"),
  PROBLEM("NAME", "the problem, where the file does not decide it"),
  INPUT_FORMAT("NAME", "the file's format, where its content does not show it"),
  TIME_LIMIT("SECONDS", "per run, reading included (default none)"),
  THREADS("N", "default: the cores, at most 8"),
  SEED("N", "default 1"),
  BACKEND("NAME", "the LP or MIP solver (default clp)"),
  CUTS("+A,-B", "switch cut families on and off"),
  SET("KEY=VALUE", "a setting of the instance or the method; repeatable"),
  FORMAT("NAME", "text (default), json, csv, markdown or latex"),
  OUTPUT("FILE", "write there, whole or not at all"),
  QUIET("", "no progress on standard error");

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
  static final List<Flag> COMMON = List.copyOf(EnumSet.range(PROBLEM, QUIET));

  final String valueName;
  final String description;

  Flag(String valueName, String description) {
    this.valueName = valueName;
    this.description = description;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
