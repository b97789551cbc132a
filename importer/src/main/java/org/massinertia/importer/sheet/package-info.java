/**
 * Rows of cells from delimited text and from workbooks, before any heading gives them a meaning.
 */
@NullMarked
package org.massinertia.importer.sheet;

import org.jspecify.annotations.NullMarked;
