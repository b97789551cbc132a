/** Standard deviations, propagated to first order from independent leaves. */
@NullMarked
package org.massinertia.engine.uncertainty;

import org.jspecify.annotations.NullMarked;
