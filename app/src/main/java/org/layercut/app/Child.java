package org.layercut.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicReference;
import org.layercut.app.report.Results;
import org.layercut.instances.Instance;
import org.layercut.instances.NamedSolution;
import org.layercut.instances.Solution;
import org.layercut.instances.io.Json;
import org.layercut.solver.Layercut;
import org.layercut.solver.Options;
import org.layercut.solver.Status;

/**
 * Internal. One run of an experiment: {@code solve} or {@code bound}, telling its parent of each
 * improvement.
 */
public final class Child {
  private static final long POLL_MILLIS = 200;
  private static final int INTERRUPTED = 130;

  private Child() {}

  public static void main(String[] args) {
    long parent = Long.getLong("layercut.parent", 0);
    new Timer(true)
        .schedule(
            new TimerTask() {
              @Override
              public void run() {
                // An orphan, as after kill -9, gets another parent.
                if (ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(-1L)
                    != parent) {
                  Runtime.getRuntime().halt(Cli.INTERNAL_ERROR);
                }
              }
            },
            POLL_MILLIS,
            POLL_MILLIS);
    Main.execute(
        console -> {
          int status =
              Cli.guarded(
                  console,
                  () -> {
                    run(List.of(args), console);
                    return Cli.OK;
                  });
          // Whatever a signal made of the run, the parent must not take it for a result or a crash.
          return console.cancellation().isCancelled() ? INTERRUPTED : status;
        });
  }

  private static void run(List<String> args, Console console) {
    boolean boundOnly = args.get(0).equals("bound");
    Arguments arguments =
        Arguments.parse(new SolveCommand(boundOnly), args.subList(1, args.size()));
    Request.Loaded loaded = new Request(arguments, console).load(arguments.files().get(0));
    Instance instance = loaded.instance();
    Map<String, Object> head = Results.head(instance.name(), instance.type());
    head.put("instanceHash", instance.fingerprint());
    head.put("integerCosts", instance.hasIntegerCosts());
    head.put("warnings", instance.warnings());
    console.out().println(Json.write(head));
    AtomicReference<Optional<Solution>> reported = new AtomicReference<>(Optional.empty());
    Options options =
        MethodChoice.parse(arguments.required(Flag.METHOD))
            .applyTo(loaded.options())
            .withListener(
                progress -> {
                  Map<String, Object> fields = new LinkedHashMap<>();
                  fields.put(
                      "at",
                      List.of(
                          Math.rint(progress.seconds() * 1e4) / 1e4,
                          progress.objective(),
                          progress.lowerBound()));
                  fields.put("lowerBound", progress.lowerBound());
                  if (!reported.getAndSet(progress.solution()).equals(progress.solution())) {
                    fields.put("status", Status.FEASIBLE.id());
                    fields.put("objective", progress.objective());
                    fields.put(
                        "solution",
                        progress
                            .solution()
                            .map(solution -> NamedSolution.fields(solution, instance.names())));
                  }
                  console.out().println(Json.write(fields));
                });
    console
        .out()
        .println(
            Json.write(
                Results.fields(
                    boundOnly
                        ? Layercut.bound(instance, options)
                        : Layercut.solve(instance, options))));
  }
}
