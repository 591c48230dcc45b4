package org.layercut.separation.timedependent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.layercut.separation.CutFamily;
import org.layercut.separation.Round;
import org.layercut.separation.Row;
import org.layercut.separation.Separator;

/**
 * A separator that runs for so many rounds, and in each adds so many of its most violated cuts,
 * whatever the round's own quota is.
 */
final class Rationed implements Separator {
  private final Separator separator;
  private final int rounds;
  private final int perRound;
  private long done;

  Rationed(Separator separator, int rounds, int perRound) {
    this.separator = separator;
    this.rounds = rounds;
    this.perRound = perRound;
  }

  @Override
  public CutFamily family() {
    return separator.family();
  }

  @Override
  public void separate(double[] point, Round round) {
    if (done++ < rounds) {
      List<Row> found = new ArrayList<>();
      separator.separate(point, new Gathering(round, found));
      found.stream()
          .distinct()
          .sorted(Comparator.comparingDouble(cut -> -cut.violation(point)))
          .limit(perRound)
          .forEachOrdered(round::add);
    }
  }

  @Override
  public Separator fork() {
    return new Rationed(separator.fork(), rounds, perRound);
  }

  private record Gathering(Round round, List<Row> found) implements Round {
    @Override
    public boolean violated(double value, double rightSide) {
      return round.violated(value, rightSide);
    }

    @Override
    public boolean wantsMore() {
      return round.hasTime();
    }

    @Override
    public boolean hasTime() {
      return round.hasTime();
    }

    @Override
    public boolean thorough() {
      return round.thorough();
    }

    @Override
    public boolean enabled(CutFamily family) {
      return round.enabled(family);
    }

    @Override
    public <T> T shared(Object key, Class<T> type, Supplier<T> compute) {
      return round.shared(key, type, compute);
    }

    @Override
    public void add(Row cut) {
      found.add(cut);
    }
  }
}
