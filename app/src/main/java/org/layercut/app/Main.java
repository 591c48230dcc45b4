package org.layercut.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import org.layercut.solver.Cancellation;

/** The entry point of {@code ./layercut}. */
public final class Main {
  /** After Ctrl-C, how long reading or writing a file may still take. */
  private static final long PATIENCE_SECONDS = 10;

  private static final int INTERRUPTED = 130;

  private Main() {}

  public static void main(String[] args) {
    execute(console -> Cli.run(List.of(args), console));
  }

  /** Runs the work on the process' streams, and exits with its status. */
  static void execute(ToIntFunction<Console> work) {
    Console console =
        new Console(
            stream(FileDescriptor.out),
            stream(FileDescriptor.err),
            Boolean.getBoolean("layercut.terminal"),
            new Cancellation());
    CountDownLatch done = new CountDownLatch(1);
    AtomicInteger status = new AtomicInteger(INTERRUPTED);
    // On Ctrl-C the hook holds the JVM open until the best result so far is printed.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  if (done.getCount() == 0) {
                    return;
                  }
                  console.cancellation().cancel();
                  try {
                    Runtime.getRuntime()
                        .halt(
                            done.await(PATIENCE_SECONDS, TimeUnit.SECONDS)
                                ? status.get()
                                : INTERRUPTED);
                  } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                  }
                }));
    status.set(work.applyAsInt(console));
    done.countDown();
    System.exit(status.get());
  }

  private static PrintStream stream(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
  }
}
