/** Reads R-function programs, from files and from the project file. */
@NullMarked
package org.massinertia.importer.rfunction;

import org.jspecify.annotations.NullMarked;
