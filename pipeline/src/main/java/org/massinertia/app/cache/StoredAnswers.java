package org.massinertia.app.cache;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The questions and answers in one body's entry, left in the bytes that were read: taken apart,
 * those of a large aircraft would be a million objects. Each is its length and then its bytes.
 */
final class StoredAnswers {
  private final ByteBuffer bytes;

  /** Where each question begins, plus 1, at the first free place from its hash on. */
  private final int[] index;

  /** By the places in the index. */
  private final BitSet asked = new BitSet();

  StoredAnswers(ByteBuffer entry) {
    bytes = entry.slice();
    int count = 0;
    for (int at = 0; at < bytes.limit(); at = after(after(at))) {
      count++;
    }
    index = new int[2 * count + 1];
    for (int at = 0; at < bytes.limit(); at = after(after(at))) {
      index[place(piece(at))] = at + 1;
    }
  }

  /** Absent if the entry has none. */
  @Nullable ByteBuffer answerTo(ByteBuffer question) {
    int place = place(question);
    if (index[place] == 0) {
      return null;
    }
    asked.set(place);
    return piece(after(index[place] - 1));
  }

  /** Those that were asked for, or the others, in the entry's order. */
  List<Map.Entry<ByteBuffer, ByteBuffer>> all(boolean wereAsked) {
    List<Map.Entry<ByteBuffer, ByteBuffer>> found = new ArrayList<>();
    for (int at = 0; at < bytes.limit(); at = after(after(at))) {
      if (asked.get(place(piece(at))) == wereAsked) {
        found.add(Map.entry(piece(at), piece(after(at))));
      }
    }
    return found;
  }

  static byte[] write(List<Map.Entry<ByteBuffer, ByteBuffer>> answers) {
    int size = 0;
    for (Map.Entry<ByteBuffer, ByteBuffer> each : answers) {
      size += 2 * Integer.BYTES + each.getKey().remaining() + each.getValue().remaining();
    }
    ByteBuffer entry = ByteBuffer.allocate(size);
    for (Map.Entry<ByteBuffer, ByteBuffer> each : answers) {
      for (ByteBuffer piece : List.of(each.getKey(), each.getValue())) {
        entry.putInt(piece.remaining()).put(piece.duplicate());
      }
    }
    return entry.array();
  }

  private int place(ByteBuffer question) {
    int place = Math.floorMod(question.hashCode(), index.length);
    while (index[place] != 0 && !piece(index[place] - 1).equals(question)) {
      place = (place + 1) % index.length;
    }
    return place;
  }

  private ByteBuffer piece(int at) {
    return bytes.slice(at + Integer.BYTES, bytes.getInt(at));
  }

  private int after(int at) {
    return at + Integer.BYTES + bytes.getInt(at);
  }
}
