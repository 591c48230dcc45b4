package org.layercut.separation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A round that wants every violated cut. */
public final class CollectingRound implements Round {
  public final List<Row> cuts = new ArrayList<>();
  private final Map<List<Object>, Object> shared = new HashMap<>();
  private final boolean lifting;

  public CollectingRound(boolean lifting) {
    this.lifting = lifting;
  }

  @Override
  public boolean violated(double value, double rightSide) {
    return value < rightSide - 1e-6;
  }

  @Override
  public boolean wantsMore() {
    return true;
  }

  @Override
  public boolean thorough() {
    return true;
  }

  @Override
  public boolean enabled(CutFamily family) {
    return lifting;
  }

  @Override
  public <T> T shared(Object key, Class<T> type, Supplier<T> compute) {
    return type.cast(shared.computeIfAbsent(List.of(key, type), unused -> compute.get()));
  }

  @Override
  public void add(Row cut) {
    cuts.add(cut);
  }
}
