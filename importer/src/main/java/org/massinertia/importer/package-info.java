/** Reads a project file, or any one model or table, into a project graph and a passport. */
@NullMarked
package org.massinertia.importer;

import org.jspecify.annotations.NullMarked;
