/** Stiffness axes, and the cutting of aggregates and loads along them. */
@NullMarked
package org.massinertia.engine.compartments;

import org.jspecify.annotations.NullMarked;
