/** The products of a STEP file, their structure and their properties. */
@NullMarked
package org.massinertia.importer.step.product;

import org.jspecify.annotations.NullMarked;
