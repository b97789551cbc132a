package org.massinertia.db.rows;

import java.sql.SQLException;
import java.util.List;
import org.massinertia.model.results.CaseResult;

/** Loading cases with what they carry. */
final class CaseRows {
  private CaseRows() {}

  static void write(List<CaseResult> cases, RowWriter out) throws SQLException {
    for (CaseResult result : cases) {
      int seq =
          out.row("loading_case")
              .text("name", result.name())
              .number("pitch", result.pitch())
              .number("lateral_offset", result.lateralOffset())
              .number("percent_mac", result.percentMac())
              .flag("within_limits", result.withinLimits())
              .number("margin", result.margin())
              .estimate(result.estimate())
              .add();
      for (CaseResult.OnBoard load : result.loads()) {
        int loadSeq =
            out.row("case_load")
                .integer("case_seq", seq)
                .text("name", load.name())
                .number("on_board", load.share())
                .properties(load.properties())
                .add();
        for (CaseResult.Piece piece : load.pieces()) {
          out.row("case_load_piece")
              .integer("case_load_seq", loadSeq)
              .text("aggregate_name", piece.aggregate())
              .integer("compartment_no", piece.compartment() + 1)
              .properties(piece.properties())
              .add();
        }
      }
      for (CaseResult.Remedy remedy : result.remedies()) {
        out.row("case_remedy")
            .integer("case_seq", seq)
            .constant("kind", remedy.kind())
            .text("name", remedy.name())
            .number("amount", remedy.amount())
            .add();
      }
    }
  }

  static List<CaseResult> read(RowReader in) throws SQLException {
    var pieces =
        in.grouped(
            "case_load_piece",
            "case_load_seq",
            row ->
                new CaseResult.Piece(
                    row.text("aggregate_name"),
                    row.integer("compartment_no") - 1,
                    row.properties()));
    var loads =
        in.grouped(
            "case_load",
            "case_seq",
            row ->
                new CaseResult.OnBoard(
                    row.text("name"), row.number("on_board"), row.properties(), pieces.of(row)));
    var remedies =
        in.grouped(
            "case_remedy",
            "case_seq",
            row ->
                new CaseResult.Remedy(
                    row.constant("kind", CaseResult.Remedy.Kind.class),
                    row.text("name"),
                    row.number("amount")));
    return in.list(
        "loading_case",
        row ->
            new CaseResult(
                row.text("name"),
                row.estimate(),
                row.number("pitch"),
                row.optionalNumber("percent_mac"),
                row.has("within_limits") ? row.flag("within_limits") : null,
                row.optionalNumber("margin"),
                row.number("lateral_offset"),
                loads.of(row),
                remedies.of(row)));
  }
}
