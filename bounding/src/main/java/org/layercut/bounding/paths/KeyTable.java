package org.layercut.bounding.paths;

import java.util.Arrays;
import org.layercut.instances.support.Bits;

/**
 * Numbers keys of a fixed number of words in the order of their first appearance. Open addressing.
 */
final class KeyTable {
  private final int words;
  private long[] keys;
  private int[] slots = new int[64];
  private int size;

  KeyTable(int words) {
    this.words = words;
    keys = new long[32 * words];
  }

  int size() {
    return size;
  }

  long word(int number, int word) {
    return keys[number * words + word];
  }

  /** The key's number; a new key gets the next one. */
  int number(long[] key) {
    for (int slot = hash(key, 0); ; slot++) {
      slot &= slots.length - 1;
      int other = slots[slot] - 1;
      if (other < 0) {
        return add(key, slot);
      }
      int w = 0;
      while (w < words && keys[other * words + w] == key[w]) {
        w++;
      }
      if (w == words) {
        return other;
      }
    }
  }

  private int add(long[] key, int slot) {
    System.arraycopy(key, 0, keys, size * words, words);
    slots[slot] = ++size;
    if (2 * size == slots.length) {
      keys = Arrays.copyOf(keys, 2 * size * words);
      slots = new int[4 * size];
      for (int number = 0; number < size; number++) {
        int free = hash(keys, number * words) & (slots.length - 1);
        while (slots[free] != 0) {
          free = (free + 1) & (slots.length - 1);
        }
        slots[free] = number + 1;
      }
    }
    return size - 1;
  }

  private int hash(long[] from, int at) {
    return (int) (Bits.hash(from, at, words) >>> 33);
  }
}
