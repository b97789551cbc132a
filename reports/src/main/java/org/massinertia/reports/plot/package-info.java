/** The results as pictures. */
@NullMarked
package org.massinertia.reports.plot;

import org.jspecify.annotations.NullMarked;
