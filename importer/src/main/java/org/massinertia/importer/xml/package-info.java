/** The one way in which XML from outside is opened. */
@NullMarked
package org.massinertia.importer.xml;

import org.jspecify.annotations.NullMarked;
