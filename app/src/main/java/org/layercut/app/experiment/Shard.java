package org.layercut.app.experiment;

import java.util.Collections;
import java.util.List;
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

  /** Runs are dealt out in the order of their keys, which mixes slow and quick methods. */
  public List<PlannedRun> select(List<PlannedRun> jobs) {
    List<String> keys = jobs.stream().map(PlannedRun::key).sorted().toList();
    return jobs.stream()
        .filter(job -> Collections.binarySearch(keys, job.key()) % count == index - 1)
        .toList();
  }
}
