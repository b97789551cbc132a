package org.massinertia.geometry.rfunction.integration;

/**
 * The rules for one tolerance: the narrower a piece is within its cell, the fewer nodes it needs.
 */
record Rules(Rule wide, Rule middling, Rule narrow, Rule sliver) {
  static Rules forTolerance(double tolerance) {

    if (tolerance >= 1e-4) return new Rules(Rule.K7, Rule.K7, Rule.K5, Rule.K3);
    if (tolerance >= 1e-7) return new Rules(Rule.K11, Rule.K7, Rule.K5, Rule.K3);
    return new Rules(Rule.K15, Rule.K11, Rule.K7, Rule.K5);
  }

  Rule forShare(double share) {
    return share > 0.3 ? wide : share > 0.05 ? middling : share > 1e-4 ? narrow : sliver;
  }
}
