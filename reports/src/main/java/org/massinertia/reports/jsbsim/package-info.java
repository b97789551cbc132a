/** Mass and balance for the JSBSim flight dynamics model. */
@NullMarked
package org.massinertia.reports.jsbsim;

import org.jspecify.annotations.NullMarked;
