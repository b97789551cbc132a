/** The CATIA tree export: CATIA's object model as XML, which docs/catia.md describes. */
@NullMarked
package org.massinertia.importer.catia;

import org.jspecify.annotations.NullMarked;
