package org.massinertia.importer.table;

import org.massinertia.model.passport.Passport;
import org.massinertia.model.tree.Specification;

/** The rows of a table as assemblies and parts, without loops. */
record Structure(Table table, Item.Members top, Effectivity effectivity) {
  static Structure read(Table table, Passport passport) {
    Effectivity effectivity = new Effectivity(passport);
    ItemReader items = new ItemReader(table, passport, effectivity);
    Hierarchy hierarchy = new Hierarchy(table);
    table.forEach(
        row -> {
          // A row at fault still holds its level, so that the rows below it are not blamed.
          Item item = table.faults.attempt(() -> items.read(row));
          hierarchy.add(item != null ? item : new Item(row.line(), "", Specification.EMPTY), row);
        });
    table.noteOtherColumns();
    return new Structure(table, hierarchy.finish(), effectivity);
  }
}
