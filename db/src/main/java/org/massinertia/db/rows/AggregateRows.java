package org.massinertia.db.rows;

import java.sql.SQLException;
import java.util.List;
import org.massinertia.model.mass.MassProperties;
import org.massinertia.model.results.Aggregate;
import org.massinertia.model.results.Compartment;
import org.massinertia.model.space.Vec3;

/** Aggregates with their axes and compartments. */
final class AggregateRows {
  private AggregateRows() {}

  static void write(List<Aggregate> aggregates, RowWriter out) throws SQLException {
    for (Aggregate aggregate : aggregates) {
      int seq =
          out.row("aggregate").text("name", aggregate.name()).estimate(aggregate.estimate()).add();
      for (Vec3 point : aggregate.axis()) {
        out.row("axis_point").integer("aggregate_seq", seq).vector(Columns.POINT, point).add();
      }
      int number = 0;
      for (Compartment compartment : aggregate.compartments()) {
        // The number and the local values are for those who read in SQL; they are not read back.
        MassProperties local = compartment.local();
        out.row("compartment")
            .integer("aggregate_seq", seq)
            .integer("compartment_no", ++number)
            .number("axis_from", compartment.from())
            .number("axis_to", compartment.to())
            .vector(Columns.CUT_NORMAL, compartment.cutNormal())
            .frame(compartment.frame())
            .estimate(compartment.estimate())
            .vector(Columns.LOCAL_CG, local.cg())
            .inertia(Columns.LOCAL_INERTIA, local.inertia())
            .add();
      }
    }
  }

  static List<Aggregate> read(RowReader in) throws SQLException {
    var axes = in.grouped("axis_point", "aggregate_seq", row -> row.vector(Columns.POINT));
    var compartments =
        in.grouped(
            "compartment",
            "aggregate_seq",
            row ->
                new Compartment(
                    row.estimate(),
                    row.frame(),
                    row.number("axis_from"),
                    row.number("axis_to"),
                    row.has("cut_normal_x") ? row.vector(Columns.CUT_NORMAL) : null));
    return in.list(
        "aggregate",
        row -> new Aggregate(row.text("name"), row.estimate(), axes.of(row), compartments.of(row)));
  }
}
