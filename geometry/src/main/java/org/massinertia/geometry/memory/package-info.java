/** Bounds the memory held by what can be read or worked out again. */
@NullMarked
package org.massinertia.geometry.memory;

import org.jspecify.annotations.NullMarked;
