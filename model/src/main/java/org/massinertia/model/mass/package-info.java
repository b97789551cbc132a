/** Mass, centre and inertia, in kg, m and kg m2, with products of inertia as positive integrals. */
@NullMarked
package org.massinertia.model.mass;

import org.jspecify.annotations.NullMarked;
