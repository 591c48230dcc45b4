package org.layercut.instances;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.support.Settings;

/** How to read an instance file, where its content does not say it all. Immutable. */
@Api
public final class ReadOptions {
  private final @Nullable Problem problem;
  private final @Nullable String format;
  private final Settings settings;

  private ReadOptions(@Nullable Problem problem, @Nullable String format, Settings settings) {
    this.problem = problem;
    this.format = format;
    this.settings = settings;
  }

  /** Takes the format and the problem from the content. */
  public static ReadOptions defaults() {
    return new ReadOptions(null, null, Settings.NONE);
  }

  public ReadOptions withProblem(Problem value) {
    return new ReadOptions(value, format, settings);
  }

  public ReadOptions withFormat(String value) {
    return new ReadOptions(problem, value, settings);
  }

  /** Sets a key that defines the instance, such as {@code capacity}. */
  public ReadOptions with(String key, String value) {
    return new ReadOptions(problem, format, settings.with(key, value));
  }

  public Optional<Problem> problem() {
    return Optional.ofNullable(problem);
  }

  public Optional<String> format() {
    return Optional.ofNullable(format);
  }

  Settings settings() {
    return settings;
  }
}
