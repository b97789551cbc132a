/** Mass, centre and inertia against a parameter of a model. */
@NullMarked
package org.massinertia.reports.sweep;

import org.jspecify.annotations.NullMarked;
