/** From a clean tree to results. It knows no kind of geometry. */
@NullMarked
package org.massinertia.engine;

import org.jspecify.annotations.NullMarked;
