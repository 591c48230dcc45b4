package org.layercut.instances;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.layercut.instances.support.Settings;

/** How to read an instance file, where its content does not say it all. Immutable. */
@Api
public final class ReadOptions {
  private final @Nullable ProblemType problem;
  private final @Nullable String format;
  private final Settings settings;

  private ReadOptions(@Nullable ProblemType problem, @Nullable String format, Settings settings) {
    this.problem = problem;
    this.format = format;
    this.settings = settings;
  }

  /** Takes the format and the problem from the content. */
  public static ReadOptions defaults() {
    return new ReadOptions(null, null, Settings.NONE);
  }

  /** The same as {@link #withProblem(ProblemType)}, for a built-in problem. */
  public ReadOptions withProblem(Problem value) {
    return withProblem((ProblemType) value);
  }

  /** Reads the file as this problem, as a TSP's file can be read as a time-dependent problem. */
  public ReadOptions withProblem(ProblemType value) {
    return new ReadOptions(value, format, settings);
  }

  /**
   * Reads the file in this format.
   *
   * @param value a name from {@link Instances#formats}; an unknown one fails at reading
   */
  public ReadOptions withFormat(String value) {
    return new ReadOptions(problem, value, settings);
  }

  /**
   * Sets a key that defines the instance, such as {@code capacity}.
   *
   * @param key one of {@link Instances#settings()}; a bad key or value fails at reading
   */
  public ReadOptions with(String key, String value) {
    return new ReadOptions(problem, format, settings.with(key, value));
  }

  /**
   * The built-in problem that is asked for, if any.
   *
   * @throws IllegalStateException if the {@link #type} comes from another jar
   */
  public Optional<Problem> problem() {
    return type().map(Problem::of);
  }

  /** The problem that is asked for, built in or not; empty if the content decides. */
  public Optional<ProblemType> type() {
    return Optional.ofNullable(problem);
  }

  /** The format that is asked for; empty if the content decides. */
  public Optional<String> format() {
    return Optional.ofNullable(format);
  }

  /** The values given to {@link #with}. */
  public Settings settings() {
    return settings;
  }

  ReadOptions asking(Optional<? extends ProblemType> other) {
    return new ReadOptions(other.orElse(null), format, settings);
  }
}
