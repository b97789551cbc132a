package org.massinertia.importer.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.massinertia.importer.Samples.*;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.massinertia.importer.Samples;
import org.massinertia.model.project.Project;
import org.massinertia.model.space.Vec3;
import org.massinertia.model.tree.Specification;

class WorkbookTest {
  private Samples samples;

  @BeforeEach
  void open(@TempDir Path folder) {
    samples = new Samples(folder);
  }

  private static byte[] workbook(BiConsumer<Workbook, Worksheet> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      book.newWorksheet("Cover").value(0, 0, "Weight statement");
      Worksheet sheet = book.newWorksheet("Weights");
      List<String> headings =
          List.of("Name", "Mass\n(kg)", "X (m)", "Y (m)", "Z (m)", "Growth", "P/N");
      for (int i = 0; i < headings.size(); i++) sheet.value(2, i + 1, headings.get(i));
      sheet.value(3, 1, "Насос");
      sheet.value(3, 2, 1.234);
      sheet.value(3, 3, "2,5");
      sheet.value(3, 4, 0);
      sheet.value(3, 5, 1e-3);
      sheet.value(3, 6, 0.05);
      sheet.style(3, 6).format("0%").set();
      sheet.value(3, 7, 2);
      sheet.style(3, 7).format("000").set();
      change.accept(book, sheet);
    }
    return bytes.toByteArray();
  }

  @Test
  void numbersAreReadAsStoredAndTextsAsTyped() throws IOException {
    Project project = samples.read("w.xlsx", workbook((book, sheet) -> {}));
    assertEquals(
        Specification.builder()
            .mass(1.234)
            .cg(new Vec3(2.5, 0, 0.001))
            .growth(0.05)
            .partNumber("002")
            .build(),
        product(project, "Насос"));
    assertEquals(List.of(), codes(project));
  }

  @Test
  void aSecondTableIsNamedAndNotAdded() throws IOException {
    Project project =
        samples.read(
            "w.xlsx",
            workbook(
                (book, sheet) -> {
                  Worksheet other = book.newWorksheet("Old");
                  other.value(0, 0, "Name");
                  other.value(0, 1, "Mass");
                }));
    assertEquals(List.of("other-sheets"), codes(project));
    assertEquals(1.234, sum(project.root()).mass());
  }

  @Test
  void aDateOrAFormulaWithoutItsValueIsNoMass() throws IOException {
    samples.refused(
        "w.xlsx",
        workbook(
            (book, sheet) -> {
              sheet.value(3, 2, LocalDate.of(2024, 5, 1));
              sheet.style(3, 2).format("d-mmm").set();
            }),
        "not-a-number",
        "w.xlsx:4",
        "date");
    samples.refused(
        "w.xlsx", workbook((book, sheet) -> sheet.formula(3, 2, "1+1")), "not-a-number", "formula");
  }

  @Test
  void aFormulaThatGaveAnEmptyTextIsAnEmptyCell() throws IOException {
    Function<String, UnaryOperator<String>> growth =
        type ->
            xml ->
                xml.replaceFirst(
                    "<c r=\"G4\".*?</c>", "<c r=\"G4\" t=\"" + type + "\"><f>T(1)</f><v></v></c>");
    Specification pump =
        product(samples.read("w.xlsx", repacked(name -> true, growth.apply("str"))), "Насос");
    assertEquals(1.234, pump.mass());
    assertNull(pump.growth());
    samples.refused(
        "w.xlsx", repacked(name -> true, growth.apply("n")), "not-a-number", "without its value");
  }

  private byte[] repacked(Predicate<String> kept, UnaryOperator<String> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in =
            new ZipFile(samples.write("whole.xlsx", workbook((book, sheet) -> {})).toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : in.stream().filter(each -> kept.test(each.getName())).toList()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            change
                .apply(new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void aWorkbookNeedsNoStyles() throws IOException {
    assertEquals(
        1.234,
        sum(samples.read("w.xlsx", repacked(name -> !name.contains("styles"), xml -> xml)).root())
            .mass());
  }

  @Test
  void aCellThatPointsNowhereIsRefused() throws IOException {
    samples.refused(
        "w.xlsx",
        repacked(name -> true, xml -> xml.replace("<v>0</v>", "<v>2147483647</v>")),
        "bad-workbook");
    samples.refused(
        "w.xlsx",
        repacked(name -> true, xml -> xml.replace("\"B4\"", "\"ZZZZZZ4\"")),
        "bad-workbook");
  }

  @Test
  void aDamagedOrSwollenWorkbookIsRefused() throws IOException {
    byte[] whole = workbook((book, sheet) -> {});
    samples.refused("w.xlsx", Arrays.copyOf(whole, whole.length / 2), "bad-workbook");
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write("<si/>".repeat(4 << 20).getBytes(StandardCharsets.US_ASCII));
    }
    samples.refused("w.xlsx", bomb.toByteArray(), "too-large", "100 times");
  }
}
