package org.massinertia.importer.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.massinertia.model.passport.Units;

class NumbersTest {
  @Property(tries = 200, seed = "1")
  void aNumberIsReadBackFromEveryLocale(
      @ForAll @LongRange(min = -9_999_999_999L, max = 9_999_999_999L) long thousandths) {
    for (String language : List.of("en-US", "de-DE", "de-CH", "fr-FR", "ru-RU", "uk-UA", "sv-SE")) {
      DecimalFormatSymbols symbols =
          DecimalFormatSymbols.getInstance(Locale.forLanguageTag(language));
      String typed =
          new DecimalFormat("#,##0.000", symbols).format(BigDecimal.valueOf(thousandths, 3));
      assertEquals(
          thousandths / 1000.0,
          Numbers.parse(
              typed, symbols.getDecimalSeparator() == ',' ? DecimalMark.COMMA : DecimalMark.POINT),
          typed);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "NaN",
        "Infinity",
        "1e999",
        "0x10",
        "1d",
        "1e",
        "1.2.3",
        "12,34.5",
        "1 2",
        "1,234",
        "--1"
      })
  void whatIsNotSurelyOneNumberIsNone(String text) {
    assertNull(Numbers.parse(text));
  }

  // The pound and the inch are exact by definition; the slug is from NIST SP 811, to seven digits.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 lb | MASS | 0.45359237",
        "1 slug | MASS | 14.59390",
        "2,5 т | MASS | 2500",
        "1 ft | LENGTH | 0.3048",
        "3 | LENGTH | 0.003",
        "2.7 g/cm³ | DENSITY | 2700",
        "1 lb/in^3 | DENSITY | 27679.90",
        "0.8 кг/л | DENSITY | 800",
        "3 | DENSITY | 3",
        "1 slug ft2 | INERTIA | 1.355818",
        "2 кг·м² | INERTIA | 2",
        "3 | INERTIA | 3e-6",
        "1 rad | ANGLE | 57.29578"
      })
  void aQuantityIsInSi(String text, Dimension dimension, double expected) {
    assertEquals(expected, Quantity.parse(text, dimension, Units.DEFAULT, ""), 1e-6 * expected);
  }

  @Property(tries = 2000, seed = "1")
  void aNumberOfAnyLengthIsRoundedCorrectly(
      @ForAll long digits, @ForAll @IntRange(max = 20) int decimals) {
    BigDecimal number = BigDecimal.valueOf(digits, decimals);
    assertEquals(
        Double.valueOf(number.toString()),
        Numbers.parse(number.toPlainString(), DecimalMark.POINT));
  }
}
