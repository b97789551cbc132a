/** Points, frames, planes and convex regions. Lengths are in metres. */
@NullMarked
package org.massinertia.model.space;

import org.jspecify.annotations.NullMarked;
