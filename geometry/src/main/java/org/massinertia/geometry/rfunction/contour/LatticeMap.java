package org.massinertia.geometry.rfunction.contour;

/** Numbers by lattice point, without an object for each of some millions. */
final class LatticeMap {
  private long[] keys = new long[1024];
  private int[] values = new int[1024];
  private int size;

  /** The number at a point, or -1. */
  int get(long point) {
    return values[slot(point)] - 1;
  }

  void put(long point, int number) {
    int slot = slot(point);
    if (values[slot] == 0) size++;
    keys[slot] = point;
    values[slot] = number + 1;
    if (2 * size > keys.length) {
      long[] oldKeys = keys;
      int[] oldValues = values;
      keys = new long[2 * oldKeys.length];
      values = new int[keys.length];
      size = 0;
      for (int i = 0; i < oldKeys.length; i++)
        if (oldValues[i] != 0) put(oldKeys[i], oldValues[i] - 1);
    }
  }

  private int slot(long point) {
    long mixed = (point ^ (point >>> 29)) * 0x9E3779B97F4A7C15L;
    int mask = keys.length - 1,
        slot = (int) (((mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L) >>> 36) & mask;
    while (values[slot] != 0 && keys[slot] != point) slot = (slot + 1) & mask;
    return slot;
  }
}
