/** The one question that every kind of geometry answers. */
@NullMarked
package org.massinertia.model.body;

import org.jspecify.annotations.NullMarked;
