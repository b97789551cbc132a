/** Finds where in its surface's parameters a face lies. */
@NullMarked
package org.massinertia.geometry.brep.domain;

import org.jspecify.annotations.NullMarked;
