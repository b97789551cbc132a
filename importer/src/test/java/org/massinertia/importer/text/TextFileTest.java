package org.massinertia.importer.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TextFileTest {
  @Test
  void everyEncodingGivesTheSameText() {
    Map<String, List<String>> texts =
        Map.of(
            "Лонжерон крыла; масса 2,5\n",
                List.of(
                    "UTF-8",
                    "UTF-16",
                    "UTF-16LE",
                    "UTF-16BE",
                    "X-UTF-32LE-BOM",
                    "windows-1251",
                    "IBM866",
                    "KOI8-R"),
            "Обшивка фюзеляжу, лівий і правий стрингери\n", List.of("windows-1251", "KOI8-U"),
            "Höhenruder, Träger, pièce; 15°\n", List.of("windows-1252", "IBM850", "x-MacRoman"));
    texts.forEach(
        (text, encodings) ->
            encodings.forEach(
                encoding ->
                    assertEquals(
                        text,
                        TextFile.decode(text.getBytes(Charset.forName(encoding))),
                        encoding)));
  }

  @Test
  void marksAndLineEndsLeaveNoTrace() {
    assertEquals(
        "a\nb\nc\n", TextFile.decode("\uFEFFa\r\nb\rc\n\u001A".getBytes(StandardCharsets.UTF_8)));
  }
}
