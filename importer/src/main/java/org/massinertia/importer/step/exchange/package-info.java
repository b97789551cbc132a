/** The clear-text encoding of ISO 10303-21, with no knowledge of any schema. */
@NullMarked
package org.massinertia.importer.step.exchange;

import org.jspecify.annotations.NullMarked;
