package org.layercut.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.layercut.instances.InputException;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;

/** A command's operands and options, as typed. */
final class Arguments {
  private final Command.Usage usage;
  private final CommandLine line;

  private Arguments(Command.Usage usage, CommandLine line) {
    this.usage = usage;
    this.line = line;
  }

  static Arguments parse(Command command, List<String> args) {
    Command.Usage usage = command.usage();
    org.apache.commons.cli.Options known = new org.apache.commons.cli.Options();
    usage
        .flags()
        .forEach(
            flag ->
                known.addOption(
                    Option.builder().longOpt(flag.id()).hasArg(!flag.valueName.isEmpty()).get()));
    CommandLine line;
    try {
      line =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(known, args.toArray(new String[0]));
    } catch (UnrecognizedOptionException e) {
      throw new InputException(
          Names.unknown(
              "option",
              e.getOption().replaceFirst("=.*", ""),
              usage.flags().stream().map(flag -> "--" + flag.id()).toList()),
          e);
    } catch (MissingArgumentException e) {
      throw new InputException("--" + e.getOption().getLongOpt() + " needs a value", e);
    } catch (ParseException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
    int count = line.getArgList().size();
    if (count < usage.fewestOperands() || count > usage.mostOperands()) {
      throw new InputException(
          "too "
              + (count < usage.fewestOperands() ? "few" : "many")
              + " arguments; usage: layercut "
              + usage.name()
              + " "
              + usage.operands());
    }
    return new Arguments(usage, line);
  }

  List<String> operands() {
    return line.getArgList();
  }

  List<Path> files() {
    return operands().stream().map(Arguments::path).toList();
  }

  boolean has(Flag flag) {
    return line.hasOption(flag.id());
  }

  Optional<String> value(Flag flag) {
    if (values(flag).stream().distinct().count() > 1) {
      throw new InputException("--" + flag.id() + " is given twice");
    }
    return values(flag).stream().findFirst();
  }

  String required(Flag flag) {
    return value(flag)
        .orElseThrow(
            () ->
                new InputException(usage.name() + " needs --" + flag.id() + " " + flag.valueName));
  }

  /** The comma-separated items of every use of an option. */
  List<String> items(Flag flag) {
    return values(flag).stream()
        .flatMap(value -> Arrays.stream(value.split(",")))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  Optional<Long> whole(Flag flag, long min, long max) {
    return value(flag).map(Setting.whole("--" + flag.id(), min, max, "")::parse);
  }

  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String pair : values(Flag.SET)) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2) {
        throw new InputException("--set needs KEY=VALUE, not " + Names.quote(pair));
      }
      String earlier = settings.put(parts[0].strip(), parts[1]);
      if (earlier != null && !earlier.equals(parts[1])) {
        throw new InputException("--set " + parts[0] + " is given twice");
      }
    }
    return settings;
  }

  /** The file of {@code --output}, once it is found writable and none of the inputs. */
  Optional<Path> output() {
    Optional<Path> output = value(Flag.OUTPUT).map(Arguments::path);
    output.ifPresent(
        file -> {
          OutputFile.requireWritable(file);
          if (files().stream().anyMatch(input -> same(input, file))) {
            throw new InputException(file + ": is an input, and would be overwritten");
          }
        });
    return output;
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(Names.quote(name) + " is no file name: " + e.getReason(), e);
    }
  }

  List<String> values(Flag flag) {
    return has(flag) ? List.of(line.getOptionValues(flag.id())) : List.of();
  }

  private static boolean same(Path a, Path b) {
    try {
      return Files.isRegularFile(a) && Files.isSameFile(a, b);
    } catch (IOException e) {
      return false;
    }
  }
}
