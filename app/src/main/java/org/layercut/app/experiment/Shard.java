package org.layercut.app.experiment;

import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.layercut.instances.InputException;
import org.layercut.instances.support.Names;

/** Every {@code count}-th run, from number {@code index} on, counted from 1. */
public record Shard(int index, int count) {
  public static final Shard ALL = new Shard(1, 1);

  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
    Shard shard =
        parts.matches()
            ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : new Shard(0, 0);
    if (shard.index < 1 || shard.index > shard.count) {
      throw new InputException("--shard must be i/n with i from 1 to n, not " + Names.quote(text));
    }
    return shard;
  }

  public List<PlannedRun> select(List<PlannedRun> jobs) {
    ToIntFunction<PlannedRun> indices = deal(jobs, count);
    return jobs.stream().filter(job -> indices.applyAsInt(job) == index).toList();
  }

  /**
   * The index of each job's shard. Runs are dealt out in the order of their keys, which mixes slow
   * and quick methods.
   */
  static ToIntFunction<PlannedRun> deal(List<PlannedRun> jobs, int count) {
    List<String> keys = jobs.stream().map(PlannedRun::key).sorted().toList();
    return job -> Collections.binarySearch(keys, job.key()) % count + 1;
  }
}
