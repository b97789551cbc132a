package org.massinertia.reports.deck;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.massinertia.reports.ReportRequest;
import org.massinertia.reports.content.Wording;
import org.massinertia.reports.table.PrintedTable;

/** A deck's remarks, in which a user's text can never become data. */
public final class Comments {
  /** Nastran reads 72 columns, and counts them in bytes. */
  private static final int MOST_BYTES = 70;

  private Comments() {}

  /** Says what a deck describes. Each line begins with a word of our own. */
  public static List<String> origin(ReportRequest request) {
    return List.of(
        "Project " + request.results().passport().name(),
        "Case " + request.loadingCase(),
        "Calculated " + Wording.origin(request));
  }

  /** One line behind a comment mark, cut to a card's length. */
  public static String line(char mark, String text) {
    String line = PrintedTable.shortened(text, MOST_BYTES);
    for (int most = MOST_BYTES - 1;
        line.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES;
        most--) {
      line = PrintedTable.shortened(text, most);
    }
    return mark + " " + line + "\n";
  }
}
