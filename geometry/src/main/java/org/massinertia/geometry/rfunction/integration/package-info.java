/** The moments of a formula's points, by subdivision and dimension-reduction quadrature. */
@NullMarked
package org.massinertia.geometry.rfunction.integration;

import org.jspecify.annotations.NullMarked;
