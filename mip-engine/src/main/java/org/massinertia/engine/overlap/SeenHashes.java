package org.massinertia.engine.overlap;

/** A set of hashes at a few times eight bytes each, for millions of them. It may confuse two. */
final class SeenHashes {
  /** Each at the first free place from its own; 0 is a free place, so every hash is made odd. */
  private long[] places = new long[64];

  private int count;

  /** False if it was there already. */
  boolean add(long hash) {
    if (4L * count >= 3L * places.length) {
      long[] old = places;
      places = new long[2 * old.length];
      count = 0;
      for (long held : old) {
        if (held != 0) {
          put(held);
        }
      }
    }
    return put(hash * 0x9E3779B97F4A7C15L | 1);
  }

  private boolean put(long mixed) {
    int last = places.length - 1;
    int place = (int) (mixed >>> Long.numberOfLeadingZeros(last));
    while (places[place] != 0) {
      if (places[place] == mixed) {
        return false;
      }
      place = (place + 1) & last;
    }
    places[place] = mixed;
    count++;
    return true;
  }
}
