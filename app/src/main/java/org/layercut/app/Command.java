package org.layercut.app;

import java.util.List;
import java.util.stream.Stream;

/** One of the words that follow {@code layercut}. */
interface Command {
  /** How a command is called. It takes the {@link Flag#COMMON} options and its own. */
  record Usage(
      String name,
      String operands,
      int fewestOperands,
      int mostOperands,
      String summary,
      List<Flag> ownFlags) {
    List<Flag> flags() {
      return Stream.concat(ownFlags.stream(), Flag.COMMON.stream()).toList();
    }
  }

  Usage usage();

  /** Returns the exit status. */
  int run(Arguments arguments, Console console);
}
