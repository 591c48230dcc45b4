package org.layercut.instances.support;

/**
 * Fixed-size sets of small integers in {@code long[]}: unlike BitSet, tests of two sets allocate
 * nothing.
 */
public final class Bits {
  private Bits() {}

  public static int words(int size) {
    return (size + 63) >>> 6;
  }

  public static long[] empty(int size) {
    return new long[words(size)];
  }

  public static long[] of(int size, int... members) {
    long[] set = empty(size);
    for (int member : members) {
      add(set, member);
    }
    return set;
  }

  /** The numbers below {@code size} that the set lacks. */
  public static long[] complement(long[] set, int size) {
    long[] rest = new long[set.length];
    for (int w = 0; w < set.length; w++) {
      rest[w] = ~set[w] & (size >= (w + 1) << 6 ? -1L : (1L << size) - 1);
    }
    return rest;
  }

  public static long[] union(long[] a, long[] b) {
    long[] set = a.clone();
    addAll(set, b);
    return set;
  }

  public static long[] intersection(long[] a, long[] b) {
    long[] set = a.clone();
    retainAll(set, b);
    return set;
  }

  public static long[] difference(long[] a, long[] b) {
    long[] set = a.clone();
    removeAll(set, b);
    return set;
  }

  /** The set with each member i replaced by {@code size - 1 - i}. */
  public static long[] mirror(long[] set, int size) {
    long[] mirrored = new long[set.length];
    int spare = (set.length << 6) - size;
    for (int w = 0; w < set.length; w++) {
      int last = set.length - 1 - w;
      mirrored[w] =
          (Long.reverse(set[last]) >>> spare)
              | (spare > 0 && last > 0 ? Long.reverse(set[last - 1]) << -spare : 0);
    }
    return mirrored;
  }

  /** A hash of so many words from a place on. Its high bits are the best. */
  public static long hash(long[] words, int from, int count) {
    long hash = 0;
    for (int w = 0; w < count; w++) {
      hash = (hash ^ words[from + w]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash * 0xBF58476D1CE4E5B9L;
  }

  public static boolean has(long[] set, int i) {
    return (set[i >>> 6] & (1L << i)) != 0;
  }

  public static void add(long[] set, int i) {
    set[i >>> 6] |= 1L << i;
  }

  public static void remove(long[] set, int i) {
    set[i >>> 6] &= ~(1L << i);
  }

  public static void addAll(long[] set, long[] other) {
    for (int w = 0; w < set.length; w++) {
      set[w] |= other[w];
    }
  }

  public static void removeAll(long[] set, long[] other) {
    for (int w = 0; w < set.length; w++) {
      set[w] &= ~other[w];
    }
  }

  public static void retainAll(long[] set, long[] other) {
    for (int w = 0; w < set.length; w++) {
      set[w] &= other[w];
    }
  }

  public static boolean intersect(long[] a, long[] b) {
    for (int w = 0; w < a.length; w++) {
      if ((a[w] & b[w]) != 0) {
        return true;
      }
    }
    return false;
  }

  public static boolean containsAll(long[] set, long[] part) {
    for (int w = 0; w < set.length; w++) {
      if ((part[w] & ~set[w]) != 0) {
        return false;
      }
    }
    return true;
  }

  public static int count(long[] set) {
    int count = 0;
    for (long word : set) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** The least member that is at least {@code from}, or -1. */
  public static int next(long[] set, int from) {
    for (int w = from >>> 6; w < set.length; w++) {
      long word = w == from >>> 6 ? set[w] & (-1L << from) : set[w];
      if (word != 0) {
        return (w << 6) + Long.numberOfTrailingZeros(word);
      }
    }
    return -1;
  }

  public static int[] members(long[] set) {
    int[] members = new int[count(set)];
    int k = 0;
    for (int w = 0; w < set.length; w++) {
      for (long word = set[w]; word != 0; word &= word - 1) {
        members[k++] = (w << 6) + Long.numberOfTrailingZeros(word);
      }
    }
    return members;
  }
}
