package org.layercut.app;

import java.io.InputStream;
import java.io.PrintStream;
import org.layercut.app.report.Table;
import org.layercut.instances.InputException;
import org.layercut.solver.Cancellation;

/**
 * Where a command talks to its user.
 *
 * @param terminal whether {@code err} is a terminal, on which a line can be rewritten
 * @param cancellation set by Ctrl-C
 */
record Console(
    InputStream in, PrintStream out, PrintStream err, boolean terminal, Cancellation cancellation) {
  private static final String ERASE_LINE = "\r\033[K";

  Console(PrintStream out, PrintStream err, boolean terminal, Cancellation cancellation) {
    this(System.in, out, err, terminal, cancellation);
  }

  /** One line on standard error, over any live line. */
  void say(String message) {
    err.println((terminal ? ERASE_LINE : "") + Table.printable(Scratch.hide(message)));
  }

  /** Shown even with {@code --quiet}. */
  void warn(String message) {
    say("layercut: warning: " + message);
  }

  void complain(InputException problem) {
    say("layercut: " + problem.getMessage());
  }

  /** Replaces the live line; an empty text removes it. */
  void live(String text) {
    if (terminal) {
      err.print(ERASE_LINE + Table.printable(text));
      err.flush();
    }
  }
}
