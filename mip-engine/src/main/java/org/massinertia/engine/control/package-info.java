/** Weight control: the tree of results, breakdowns, and the checks that give findings. */
@NullMarked
package org.massinertia.engine.control;

import org.jspecify.annotations.NullMarked;
