/** The server under load. */
@NullMarked
package org.massinertia.benchmarks.server;

import org.jspecify.annotations.NullMarked;
