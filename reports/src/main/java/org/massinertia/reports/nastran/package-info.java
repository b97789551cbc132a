/** Lumped masses as Nastran bulk data. */
@NullMarked
package org.massinertia.reports.nastran;

import org.jspecify.annotations.NullMarked;
