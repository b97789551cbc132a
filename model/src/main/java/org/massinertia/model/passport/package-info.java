/** What a calculation is for, and the units, axes and signs that its user works in. */
@NullMarked
package org.massinertia.model.passport;

import org.jspecify.annotations.NullMarked;
