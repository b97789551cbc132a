/**
 * Weight tables and PDM structure tables, and tables of assignments, theoretical masses and points.
 */
@NullMarked
package org.massinertia.importer.table;

import org.jspecify.annotations.NullMarked;
