/**
 * Interflation: a smooth function with a body's surface as its zeros, fitted to the body's
 * R-function.
 */
@NullMarked
package org.massinertia.geometry.rfunction.interflation;

import org.jspecify.annotations.NullMarked;
