package org.layercut.app;

import java.util.List;
import java.util.function.IntSupplier;
import org.layercut.app.experiment.Environment;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Names;
import org.layercut.model.backend.OrTools;
import org.layercut.solver.AuditFailure;

/** Picks the command, and turns what goes wrong into one line and an exit status. */
final class Cli {
  static final int OK = 0;
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INTERNAL_ERROR = 3;

  private static final List<Command> COMMANDS =
      List.of(
          new SolveCommand(false),
          new SolveCommand(true),
          new GapsCommand(),
          new ExplainCommand(),
          new CompareCommand(),
          new CheckCommand(),
          new DescribeCommand(),
          new ExportCommand(),
          new GenerateCommand(),
          new ListCommand(),
          new CiteCommand(),
          new RunCommand(),
          new ReportCommand(),
          new ReproduceCommand(),
          new PlotCommand(),
          new CompletionCommand(Cli::commands));

  private Cli() {}

  static List<Command> commands() {
    return COMMANDS;
  }

  static int run(List<String> args, Console console) {
    return guarded(console, () -> dispatch(args, console));
  }

  static int guarded(Console console, IntSupplier work) {
    try {
      int status = work.getAsInt();
      if (console.out().checkError()) {
        throw new InputException("standard output cannot be written");
      }
      return status;
    } catch (InputException e) {
      console.complain(e);
      return BAD_INPUT;
    } catch (AuditFailure e) {
      console.say("layercut: the audit failed: " + e.getMessage());
      return CHECK_FAILED;
    } catch (UnsatisfiedLinkError e) {
      console.say("layercut: " + e.getMessage());
      return INTERNAL_ERROR;
    } catch (RuntimeException | Error e) {
      console.say("layercut: internal error: " + e);
      e.printStackTrace(console.err());
      return INTERNAL_ERROR;
    }
  }

  private static int dispatch(List<String> args, Console console) {
    if (args.isEmpty()) {
      console.err().print(Help.overview(COMMANDS));
      return BAD_INPUT;
    }
    if (args.get(0).equals("--version")) {
      console.out().println("layercut " + Environment.version());
      OrTools.versions()
          .forEach((solver, version) -> console.out().println(solver + " " + version));
      return OK;
    }
    if (List.of("help", "--help", "-h").contains(args.get(0))) {
      console
          .out()
          .print(args.size() == 1 ? Help.overview(COMMANDS) : Help.of(command(args.get(1))));
      return OK;
    }
    Command command = command(args.get(0));
    if (args.contains("--help") || args.contains("-h")) {
      console.out().print(Help.of(command));
      return OK;
    }
    try (StandIns standIns = new StandIns(console)) {
      return command.run(
          Arguments.parse(command, args.subList(1, args.size())).with(standIns), console);
    }
  }

  private static Command command(String name) {
    return Names.choose("command", name, COMMANDS, command -> command.usage().name());
  }
}
