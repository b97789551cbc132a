package org.massinertia.app.cache;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.massinertia.model.body.DisplayMesh;
import org.massinertia.model.body.Overlap;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.mass.Inertia;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.space.Box;
import org.massinertia.model.space.Vec3;

/** Lists of one kind of answer as bytes, bit for bit. */
record AnswerCodec<T>(Writing<T> writing, Function<ByteBuffer, T> reading) {
  /** Writes one value. */
  interface Writing<T> {
    void write(T value, DataOutputStream out) throws IOException;
  }

  static final AnswerCodec<MassProperties> MOMENTS =
      new AnswerCodec<>(
          (value, out) -> {
            numbers(out, value.mass(), value.volume());
            point(out, value.cg());
            numbers(out, value.inertia().toArray());
            numbers(out, value.error());
          },
          in ->
              new MassProperties(
                  in.getDouble(),
                  in.getDouble(),
                  point(in),
                  new Inertia(
                      in.getDouble(),
                      in.getDouble(),
                      in.getDouble(),
                      in.getDouble(),
                      in.getDouble(),
                      in.getDouble()),
                  in.getDouble()));

  static final AnswerCodec<Box> BOXES =
      new AnswerCodec<>(
          (box, out) -> {
            point(out, box.min());
            point(out, box.max());
          },
          in -> new Box(point(in), point(in)));

  static final AnswerCodec<Long> COUNTS =
      new AnswerCodec<>((count, out) -> out.writeLong(count), ByteBuffer::getLong);

  static final AnswerCodec<Overlap> OVERLAPS =
      new AnswerCodec<>(
          (overlap, out) -> {
            numbers(out, overlap.volume(), overlap.depth(), overlap.wall());
            out.writeBoolean(overlap.settled());
            out.writeLong(overlap.work());
          },
          in ->
              new Overlap(
                  in.getDouble(), in.getDouble(), in.getDouble(), in.get() != 0, in.getLong()));

  static final AnswerCodec<Finding> FINDINGS =
      new AnswerCodec<>(
          (finding, out) -> {
            for (String each :
                List.of(
                    finding.severity().name(), finding.code(), finding.path(), finding.message())) {
              text(out, each);
            }
          },
          in -> new Finding(Finding.Severity.valueOf(text(in)), text(in), text(in), text(in)));

  static final AnswerCodec<DisplayMesh> PICTURES =
      new AnswerCodec<>(
          (mesh, out) -> {
            ByteBuffer bytes =
                ByteBuffer.allocate(4 * (2 + mesh.positions().length + mesh.triangles().length));
            bytes.putInt(mesh.positions().length).putInt(mesh.triangles().length);
            for (float position : mesh.positions()) {
              bytes.putFloat(position);
            }
            for (int vertex : mesh.triangles()) {
              bytes.putInt(vertex);
            }
            out.write(bytes.array());
          },
          in -> {
            DisplayMesh mesh = new DisplayMesh(new float[in.getInt()], new int[in.getInt()]);
            for (int i = 0; i < mesh.positions().length; i++) {
              mesh.positions()[i] = in.getFloat();
            }
            Arrays.setAll(mesh.triangles(), i -> in.getInt());
            return mesh;
          });

  byte[] write(List<T> values) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      for (T value : values) {
        writing.write(value, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  List<T> read(ByteBuffer in) {
    List<T> values = new ArrayList<>();
    while (in.hasRemaining()) {
      values.add(reading.apply(in));
    }
    return values;
  }

  private static void numbers(DataOutputStream out, double... values) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  private static void point(DataOutputStream out, Vec3 point) throws IOException {
    numbers(out, point.x(), point.y(), point.z());
  }

  private static Vec3 point(ByteBuffer in) {
    return new Vec3(in.getDouble(), in.getDouble(), in.getDouble());
  }

  private static void text(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String text(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
