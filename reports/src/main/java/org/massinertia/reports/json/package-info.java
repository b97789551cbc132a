/** Results as JSON, always in kg, m and kg m2, with products of inertia as positive integrals. */
@NullMarked
package org.massinertia.reports.json;

import org.jspecify.annotations.NullMarked;
