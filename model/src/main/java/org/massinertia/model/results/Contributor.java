package org.massinertia.model.results;

/**
 * A part's share in the uncertainty of the total.
 *
 * @param quantity one of mass, x, y, z, ixx, iyy, izz, ixy, ixz, iyz
 * @param path of the part's first occurrence
 * @param share of the variance, from 0 to 1
 */
public record Contributor(String quantity, String path, double share) {}
