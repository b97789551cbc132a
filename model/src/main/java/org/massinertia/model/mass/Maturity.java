package org.massinertia.model.mass;

/** How a mass came to be known. A weighed mass is never rescaled from above. */
public enum Maturity {
  ESTIMATED,
  CALCULATED,
  WEIGHED
}
