package org.massinertia.reports.pdf;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.passport.Axes;
import org.massinertia.model.results.ResultTree;
import org.massinertia.model.results.Results;
import org.massinertia.model.space.Frame;
import org.massinertia.reports.SampleAircraft;
import org.massinertia.reports.format.ReportFormat;

class PdfReportTest {
  @Test
  void theTitlePageHasThePassportAndTheSignatureBlockInAnEmbeddedFont() throws IOException {
    try (PDDocument document = pdf(SampleAircraft.results(Axes.STRUCTURAL))) {
      String first = page(document, 1);
      for (String expected :
          List.of(
              SampleAircraft.PROJECT,
              "эскизный",
              "305 kg",
              "1 of 1 OUTSIDE",
              "Approved by",
              "Signature")) {
        assertTrue(first.contains(expected), expected);
      }
      PDResources resources = document.getPage(0).getResources();
      for (COSName font : resources.getFontNames()) {
        assertTrue(resources.getFont(font).isEmbedded());
      }
      assertTrue(
          new PDFTextStripper().getText(document).contains("The <b>wing</b> \uFFFD is heavy."));
    }
  }

  @Test
  void everyPageIsNumberedAndStatesTheSignAndALongTableRepeatsItsHeadings() throws IOException {
    try (PDDocument document = pdf(SampleAircraft.withTree(SampleAircraft.flatTree(150)))) {
      int pages = document.getNumberOfPages();
      for (int number = 1; number <= pages; number++) {
        assertTrue(page(document, number).contains("Page " + number + " of " + pages));
        assertTrue(page(document, number).contains("Ixy = +∫xy dm"));
      }
      String all = new PDFTextStripper().getText(document);
      assertTrue(all.contains("Weight statement (continued)"));
      IntStream.rangeClosed(1, 150)
          .forEach(k -> assertTrue(all.contains("Part " + k + " " + k + ".0"), "Part " + k));
    }
  }

  @Test
  void longNamesStayOnThePaper() throws IOException {
    MassProperties part = SampleAircraft.BODY.in(Axes.STRUCTURAL);
    ResultTree tree =
        new ResultTree(
            "Щ".repeat(5000),
            List.of(
                SampleAircraft.item(part, List.of()),
                SampleAircraft.item(
                    part,
                    List.of(
                        new ResultTree.Child("very long ".repeat(900), 0, Frame.IDENTITY, 1)))));
    List<TextPosition> letters = new ArrayList<>();
    try (PDDocument document = pdf(SampleAircraft.withTree(tree))) {
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition letter) {
          letters.add(letter);
        }
      }.getText(document);
    }
    assertTrue(letters.stream().anyMatch(letter -> letter.getUnicode().equals("Щ")));
    assertTrue(
        letters.stream().allMatch(letter -> letter.getEndX() < 562 && letter.getEndY() > 20));
  }

  private static PDDocument pdf(Results results) throws IOException {
    return Loader.loadPDF(SampleAircraft.written(ReportFormat.PDF, results, "Empty"));
  }

  private static String page(PDDocument document, int number) throws IOException {
    PDFTextStripper text = new PDFTextStripper();
    text.setStartPage(number);
    text.setEndPage(number);
    return text.getText(document);
  }
}
