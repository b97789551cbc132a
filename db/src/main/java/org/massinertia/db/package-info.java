/** The stored runs, the queue of runs to come, and the users. */
@NullMarked
package org.massinertia.db;

import org.jspecify.annotations.NullMarked;
