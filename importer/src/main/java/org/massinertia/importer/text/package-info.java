/** Text as people save it, for all readers: encodings, line ends, numbers and units. */
@NullMarked
package org.massinertia.importer.text;

import org.jspecify.annotations.NullMarked;
