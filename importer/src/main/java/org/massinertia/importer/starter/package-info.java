/** A first project file for a model, and a table in which to fill in its materials. */
@NullMarked
package org.massinertia.importer.starter;

import org.jspecify.annotations.NullMarked;
