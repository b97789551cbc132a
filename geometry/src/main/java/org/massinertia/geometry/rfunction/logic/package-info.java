/** A body as a Boolean formula over the signs of smooth support functions. */
@NullMarked
package org.massinertia.geometry.rfunction.logic;

import org.jspecify.annotations.NullMarked;
