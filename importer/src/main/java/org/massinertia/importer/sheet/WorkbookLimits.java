package org.massinertia.importer.sheet;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.massinertia.importer.reading.ModelFile;
import org.massinertia.model.finding.Code;
import org.massinertia.model.finding.Refusal;

/** Unpacks a workbook into nothing first, since the sizes that an archive states may be false. */
final class WorkbookLimits {
  static final int MOST_SHEETS = 100;

  /** With the empty ones before the last of each row. */
  static final long MOST_CELLS = 500_000_000;

  static final int LAST_COLUMN = 16_384;

  private static final long MOST_BYTES = 1L << 30;
  private static final long ALWAYS_ALLOWED = 16L << 20;
  private static final int MOST_EXPANSION = 100;
  private static final int MOST_ENTRIES = 10_000;
  private static final int LONGEST_TEXT = 1 << 20;

  private WorkbookLimits() {}

  /** The names of the files in the archive. */
  static List<String> checkedEntries(ModelFile file) {
    try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.size() > MOST_ENTRIES)
        throw tooLarge(file, "holds more than " + MOST_ENTRIES + " files");
      long left = mostUnpacked(file);
      byte[] buffer = new byte[1 << 16];
      for (ZipEntry entry : Collections.list(zip.entries())) {
        boolean markup = entry.getName().endsWith(".xml");
        try (InputStream in = zip.getInputStream(entry)) {
          int sinceTag = 0;
          for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
            left -= count;
            if (left < 0) {
              throw swollen(file, "unpacks");
            }
            int last = count - 1;
            while (last >= 0 && buffer[last] != '<') last--;
            sinceTag = last >= 0 ? count - last : sinceTag + count;
            if (markup && sinceTag > LONGEST_TEXT)
              throw tooLarge(file, "holds a text of more than " + LONGEST_TEXT + " characters");
          }
        }
      }
      if (!CellReferences.areSound(zip)) throw damaged(file);
      return zip.stream().map(ZipEntry::getName).toList();
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw damaged(file);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /** In bytes. */
  static long mostUnpacked(ModelFile file) throws IOException {
    return Math.min(MOST_BYTES, Math.max(ALWAYS_ALLOWED, MOST_EXPANSION * Files.size(file.path())));
  }

  static Refusal swollen(ModelFile file, String how) {
    return tooLarge(
        file, how + " to more than 1 GiB, or to more than " + MOST_EXPANSION + " times its size");
  }

  static void checkSize(ModelFile file) throws IOException {
    if (Files.size(file.path()) > MOST_BYTES) {
      throw tooLarge(file, "is larger than 1 GiB");
    }
  }

  static void checkContent(ModelFile file, long cells, long letters) {
    if (letters > MOST_BYTES) {
      throw tooLarge(file, "holds more than 1 GiB of text");
    }
    if (cells > MOST_CELLS) {
      throw tooLarge(file, "has more than " + MOST_CELLS + " cells");
    }
  }

  /** The libraries report a damaged workbook by whatever exception they run into. */
  static <T> T guarded(ModelFile file, java.util.concurrent.Callable<T> step) {
    try {
      return step.call();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (Exception e) {
      throw damaged(file);
    }
  }

  static Refusal damaged(ModelFile file) {
    return new Refusal(
        Code.BAD_WORKBOOK,
        file.name(),
        "The file is damaged, has a password, or is no XLSX, XLS (97 or later) or ODS workbook.",
        "Save it again as XLSX or as CSV, without a password; unpack an archive first.");
  }

  private static Refusal tooLarge(ModelFile file, String cause) {
    return new Refusal(
        Code.TOO_LARGE,
        file.name(),
        "The workbook " + cause + ".",
        "Save the table alone, as CSV.");
  }
}
