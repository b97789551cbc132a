/** The project file: the passport, the aggregates, the weight rules and the centering plan. */
@NullMarked
package org.massinertia.importer.project;

import org.jspecify.annotations.NullMarked;
