/**
 * What a run gives: kg, m and kg m2, in the project's axes, with products as positive integrals.
 */
@NullMarked
package org.massinertia.model.results;

import org.jspecify.annotations.NullMarked;
