/**
 * Canal surfaces: the envelopes of spheres along a spline, and the lines where two of them meet.
 */
@NullMarked
package org.massinertia.geometry.rfunction.canal;

import org.jspecify.annotations.NullMarked;
