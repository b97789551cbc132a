/** The shapes and constructions that every program may call. */
@NullMarked
package org.massinertia.geometry.rfunction.library;

import org.jspecify.annotations.NullMarked;
