package org.layercut.model;

import java.util.List;
import java.util.function.Predicate;

/**
 * For whom a model is built, which decides the reductions that it may make.
 *
 * @param open whether a user holds it
 * @param changed whether that user has changed anything
 * @param touched whether a change involves the variables of a symbol
 */
public record Openness(boolean open, boolean changed, Predicate<String> touched) {
  public static final Openness CLOSED = new Openness(false, false, symbol -> false);
  public static final Openness UNCHANGED = new Openness(true, false, symbol -> false);

  /** Whether no change involves these symbols; without any, whether there is no change at all. */
  public boolean spares(List<String> symbols) {
    return symbols.isEmpty() ? !changed : symbols.stream().noneMatch(touched);
  }
}
