/** The curves that edges and profiles lie on. */
@NullMarked
package org.massinertia.geometry.brep.curve;

import org.jspecify.annotations.NullMarked;
