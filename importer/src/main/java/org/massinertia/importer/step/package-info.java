/** STEP files (AP203, AP214, AP242): products, their placings and their solids. */
@NullMarked
package org.massinertia.importer.step;

import org.jspecify.annotations.NullMarked;
