/** The command line: a class for each command. */
@NullMarked
package org.massinertia.app.cli;

import org.jspecify.annotations.NullMarked;
