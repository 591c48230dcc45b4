package org.layercut.model;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.layercut.instances.Api;

/**
 * An ordered set that a subscript runs over, such as the nodes or the days. Its members are the
 * numbers that code computes with, from 0; each also has a label, which stands for it in the names
 * of variables and rows. Immutable.
 */
@Api
public final class Index {
  private final int[] members;
  private final IntFunction<String> labels;

  private Index(int[] members, IntFunction<String> labels) {
    this.members = members;
    this.labels = labels;
  }

  /**
   * The numbers from 0 to {@code count - 1}, labelled by themselves: positions, for example.
   *
   * @param count the number of members
   * @return the set, in increasing order
   */
  public static Index range(int count) {
    return new Index(IntStream.range(0, count).toArray(), Integer::toString);
  }

  /**
   * The numbers from 0 to {@code count - 1}, labelled from 1 as the ids in files and solutions are.
   *
   * @param count the number of members
   * @return the set, in increasing order
   */
  public static Index ids(int count) {
    return range(count).labelled(member -> Integer.toString(member + 1));
  }

  /**
   * The same members under other labels.
   *
   * @param label distinct text of letters, digits and underscores. With whole numbers between
   *     underscores, an open model finds the variable by those numbers
   * @return the relabelled set
   */
  public Index labelled(IntFunction<String> label) {
    return new Index(members, label);
  }

  /** The members that pass a test, with their labels. */
  public Index where(IntPredicate test) {
    return new Index(Arrays.stream(members).filter(test).toArray(), labels);
  }

  /** The members from this one on: {@code nodes.from(1)} leaves out a depot numbered 0. */
  public Index from(int first) {
    return where(member -> member >= first);
  }

  /** The members, in increasing order. */
  public IntStream stream() {
    return Arrays.stream(members);
  }

  public int size() {
    return members.length;
  }

  /** What stands for a member in a name. */
  public String label(int member) {
    return labels.apply(member);
  }

  int[] members() {
    return members;
  }

  /** One more than the largest member. */
  int span() {
    return members.length == 0 ? 0 : members[members.length - 1] + 1;
  }

  /** Visits all tuples of members, the last subscript changing fastest. The array is reused. */
  static void forEach(Index[] indices, Consumer<int[]> visitor) {
    forEach(indices, new int[indices.length], 0, visitor);
  }

  private static void forEach(Index[] indices, int[] tuple, int level, Consumer<int[]> visitor) {
    if (level == indices.length) {
      visitor.accept(tuple);
      return;
    }
    for (int member : indices[level].members) {
      tuple[level] = member;
      forEach(indices, tuple, level + 1, visitor);
    }
  }

  static String name(String stem, Index[] indices, int[] tuple) {
    StringBuilder name = new StringBuilder(stem);
    for (int k = 0; k < tuple.length; k++) {
      name.append('_').append(indices[k].label(tuple[k]));
    }
    return name.toString();
  }

  /** Something that depends on two subscripts. */
  @FunctionalInterface
  public interface Two<T> {
    T at(int i, int j);
  }

  /** Something that depends on three subscripts. */
  @FunctionalInterface
  public interface Three<T> {
    T at(int i, int j, int k);
  }

  /** Something that depends on four subscripts. */
  @FunctionalInterface
  public interface Four<T> {
    T at(int i, int j, int k, int l);
  }
}
