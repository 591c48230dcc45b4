package org.layercut.model.backend;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * CLP under MPSolver, and CBC, take SIGINT for themselves at each solve, and the program would not
 * see a Ctrl-C. While any guard is open, a thread keeps putting the program's handler back.
 */
final class CtrlC implements AutoCloseable {
  private static final int SIGINT = 2;
  private static final long PERIOD_NANOS = 200_000;

  /** More than any system's {@code struct sigaction}, which is only stored and handed back. */
  private static final int HANDLER_BYTES = 512;

  // A process has one handler, so all guards share the thread and what it restores.
  private static final byte[] HANDLER = new byte[HANDLER_BYTES];
  private static int guards;
  private static boolean watching;

  private final boolean active;

  /** A guard for a solver by OR-Tools' id. It does nothing for the others, or on Windows. */
  CtrlC(String id) {
    active = (id.equals("CLP") || id.equals("CBC")) && !Platform.isWindows();
    if (active) {
      enter();
    }
  }

  @Override
  public void close() {
    if (active) {
      leave();
    }
  }

  private static synchronized void enter() {
    if (guards++ == 0) {
      C.sigaction(SIGINT, null, HANDLER);
    }
    if (!watching) {
      watching = true;
      Thread watcher = new Thread(CtrlC::watch, "layercut-ctrl-c");
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  private static synchronized void leave() {
    restore();
    guards--;
  }

  private static void watch() {
    while (restore()) {
      LockSupport.parkNanos(PERIOD_NANOS);
    }
  }

  private static synchronized boolean restore() {
    watching = guards > 0;
    if (watching) {
      C.sigaction(SIGINT, HANDLER, null);
    }
    return watching;
  }

  private static final class C {
    static {
      Native.register(C.class, Platform.C_LIBRARY_NAME);
    }

    private C() {}

    static native int sigaction(int signal, byte @Nullable [] handler, byte @Nullable [] former);
  }
}
