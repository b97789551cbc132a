/** Geometry entities into curves, surfaces and bodies. */
@NullMarked
package org.massinertia.importer.step.shape;

import org.jspecify.annotations.NullMarked;
