/** Benchmarks of reading, cutting and making meshes. */
@NullMarked
package org.massinertia.benchmarks.meshes;

import org.jspecify.annotations.NullMarked;
