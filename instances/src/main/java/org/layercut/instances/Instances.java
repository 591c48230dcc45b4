package org.layercut.instances;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.layercut.instances.io.InstanceFormat;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.io.TextFile;
import org.layercut.instances.pdtsp.DumitrescuFormat;
import org.layercut.instances.pdtsp.JsonFormat;
import org.layercut.instances.pdtsp.PdtspGenerator;
import org.layercut.instances.pdtsp.PdtspInstance;
import org.layercut.instances.pdtsp.SoplibFormat;
import org.layercut.instances.pdtsp.TsplibFormat;
import org.layercut.instances.pdtsp.TsplibWriter;
import org.layercut.instances.pdtsp.Variants;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/** Reads, writes and generates the instances of every problem. */
public final class Instances {
  /** In the order in which they are tried on a file. */
  private static final List<InstanceFormat> FORMATS =
      List.of(new JsonFormat(), new DumitrescuFormat(), new SoplibFormat(), new TsplibFormat());

  private Instances() {}

  public static List<InstanceFormat> formats() {
    return FORMATS;
  }

  /** The keys of {@link ReadOptions#with}. */
  public static List<Setting<?>> settings() {
    return List.of(Variants.CAPACITY);
  }

  /** The keys of {@link #generate}. */
  public static List<Setting<?>> generatorSettings() {
    return PdtspGenerator.SETTINGS;
  }

  public static Instance read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file in any known format; an {@link InputException} names the file, line and cause. */
  public static Instance read(Path file, ReadOptions options) {
    options.settings().requireKnown(settings());
    try {
      TextFile text = TextFile.read(file);
      InstanceFormat format =
          options
              .format()
              .map(name -> Names.choose("input format", name, FORMATS, InstanceFormat::name))
              .orElseGet(() -> recognise(text));
      return format.read(text, options.problem(), options.settings());
    } catch (OutOfMemoryError e) {
      throw new InputException(file + ": does not fit the Java heap; raise it with -Xmx", e);
    }
  }

  /** A random instance of the kind that the papers use. */
  public static Instance generate(Problem problem, Map<String, String> settings, long seed) {
    Settings chosen = new Settings(settings);
    chosen.requireKnown(generatorSettings());
    return PdtspGenerator.generate(problem, chosen, seed);
  }

  /** Writes JSON if the file's name ends in {@code .json}, else the literature's text format. */
  public static void write(Instance instance, Path file) {
    PdtspInstance pdtsp = (PdtspInstance) instance;
    boolean json = OutputFile.hasExtension(file, ".json");
    OutputFile.write(file, json ? JsonFormat.write(pdtsp) : TsplibWriter.write(pdtsp));
  }

  private static InstanceFormat recognise(TextFile text) {
    return FORMATS.stream()
        .filter(format -> format.recognises(text))
        .findFirst()
        .orElseThrow(
            () ->
                text.error(
                    1,
                    "not in a known format: "
                        + FORMATS.stream()
                            .map(InstanceFormat::name)
                            .collect(Collectors.joining(", "))));
  }
}
