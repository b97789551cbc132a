/** Integrates over faces, by Green's theorem along their loops. */
@NullMarked
package org.massinertia.geometry.brep.integral;

import org.jspecify.annotations.NullMarked;
