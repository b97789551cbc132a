/** What a run tells its user besides numbers: findings, refusals and progress. */
@NullMarked
package org.massinertia.model.finding;

import org.jspecify.annotations.NullMarked;
