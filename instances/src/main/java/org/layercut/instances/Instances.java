package org.layercut.instances;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.layercut.instances.io.OutputFile;
import org.layercut.instances.picture.Picture;
import org.layercut.instances.support.Names;
import org.layercut.instances.support.Setting;
import org.layercut.instances.support.Settings;

/**
 * Reads, writes, generates and draws the instances of every problem on the class path. Each method
 * throws an {@link InputException} if two {@link ProblemProvider}s use the same id.
 */
@Api
public final class Instances {
  private Instances() {}

  /** Every problem: the built-in {@link Problem}s in their order, then those of other jars. */
  public static List<ProblemType> problems() {
    return Providers.load().problems();
  }

  /**
   * The problem with this id, in any letter case.
   *
   * @throws InputException with the nearest id, if there is none
   */
  public static ProblemType problem(String id) {
    return Names.choose("problem", id, problems(), ProblemType::id);
  }

  /** The formats that {@link ReadOptions#withFormat} can name, one for each name. */
  public static List<InstanceFormat> formats() {
    return Providers.load().formats();
  }

  /** The keys of {@link ReadOptions#with}, of all problems. */
  public static List<Setting<?>> settings() {
    return Providers.load().gather(ProblemProvider::settings);
  }

  /** The keys of {@link ReadOptions#with} for one problem. */
  public static List<Setting<?>> settings(ProblemType problem) {
    return Providers.load().of(problem).settings();
  }

  /** The keys of {@code generate}, of all problems. */
  public static List<Setting<?>> generatorSettings() {
    return Providers.load().gather(ProblemProvider::generatorSettings);
  }

  /** The keys of {@code generate} for one problem. */
  public static List<Setting<?>> generatorSettings(ProblemType problem) {
    return Providers.load().of(problem).generatorSettings();
  }

  /**
   * Reads a file, whose content decides the format and the problem.
   *
   * @throws InputException with the file, the line and the cause
   */
  public static Instance read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a file in any known format, gzipped or not.
   *
   * @param options what the content does not say
   * @throws InputException with the file, the line and the cause; also for a setting that does not
   *     apply to the file's problem
   */
  public static Instance read(Path file, ReadOptions options) {
    return Reading.of(file, options).instance();
  }

  /** The same as {@link #generate(ProblemType, Map, long)}, for a built-in problem. */
  public static Instance generate(Problem problem, Map<String, String> settings, long seed) {
    return generate((ProblemType) problem, settings, seed);
  }

  /**
   * A random instance of the kind that the papers use. It may be infeasible.
   *
   * @param settings values by key, as {@code layercut list} shows them
   * @param seed equal arguments give equal instances
   * @throws InputException for a bad key or value, or if the problem has no generator
   */
  public static Instance generate(ProblemType problem, Map<String, String> settings, long seed) {
    Providers providers = Providers.load();
    ProblemProvider provider = providers.of(problem);
    Settings chosen = new Settings(settings);
    chosen.requireKnown(providers.gather(ProblemProvider::generatorSettings));
    chosen.allowOnly("problem " + problem.id(), provider.generatorSettings());
    return provider.generate(problem, chosen, seed);
  }

  /**
   * Writes an instance, whole or not at all.
   *
   * @param file gets JSON if its name ends in {@code .json}, else the literature's text format
   *     where one holds the instance
   * @throws InputException if the file cannot be written, or the format cannot hold the costs
   */
  public static void write(Instance instance, Path file) {
    OutputFile.write(
        file,
        Providers.load()
            .of(instance.type())
            .write(instance, OutputFile.hasExtension(file, ".json")));
  }

  /**
   * What {@code layercut plot} draws for an instance.
   *
   * @throws InputException if its problem has no picture
   */
  public static Picture picture(Instance instance) {
    return Providers.load().of(instance.type()).picture(instance);
  }
}
