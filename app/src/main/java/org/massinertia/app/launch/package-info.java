/** What the launchers {@code mip} and {@code mip.cmd} leave to Java. */
@NullMarked
package org.massinertia.app.launch;

import org.jspecify.annotations.NullMarked;
