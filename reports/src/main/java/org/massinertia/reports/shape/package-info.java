/** A body's surface as files: STL for a printer, and a picture. */
@NullMarked
package org.massinertia.reports.shape;

import org.jspecify.annotations.NullMarked;
