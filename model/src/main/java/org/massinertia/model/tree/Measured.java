package org.massinertia.model.tree;

import org.massinertia.model.mass.MassProperties;

/**
 * Mass properties that the CAD system measured, in the part's own frame.
 *
 * @param asWater the part had no material and was weighed at 1000 kg/m3: only its shape counts
 */
public record Measured(MassProperties properties, boolean asWater) {}
