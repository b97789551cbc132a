/** The surfaces that faces lie on. */
@NullMarked
package org.massinertia.geometry.brep.surface;

import org.jspecify.annotations.NullMarked;
