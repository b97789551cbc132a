/** Functions of x, y and z as immutable graphs, and their evaluation at points and over boxes. */
@NullMarked
package org.massinertia.geometry.rfunction.expression;

import org.jspecify.annotations.NullMarked;
