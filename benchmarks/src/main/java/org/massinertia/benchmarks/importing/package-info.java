/** How long the importer takes, and how much it keeps, for large tables and many files. */
@NullMarked
package org.massinertia.benchmarks.importing;

import org.jspecify.annotations.NullMarked;
