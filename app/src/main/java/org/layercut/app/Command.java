package org.layercut.app;

import java.util.List;

/** One of the words that follow {@code layercut}. */
interface Command {
  /** How a command is called. */
  record Usage(
      String name,
      String operands,
      int fewestOperands,
      int mostOperands,
      String summary,
      List<Flag> flags) {}

  Usage usage();

  /** Returns the exit status. */
  int run(Arguments arguments, Console console);
}
