/** What the readers of all formats have in common. */
@NullMarked
package org.massinertia.importer.reading;

import org.jspecify.annotations.NullMarked;
