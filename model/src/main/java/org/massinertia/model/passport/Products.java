package org.massinertia.model.passport;

import org.massinertia.model.mass.Inertia;

/** The sign with which the user types and reads products of inertia. */
public enum Products {
  /** Ixy = +∫xy dm. */
  INTEGRAL,
  /** Ixy = −∫xy dm, as in the tensor. */
  TENSOR;

  /** Converts between this convention and positive integrals, either way. */
  public Inertia convert(Inertia inertia) {
    return this == TENSOR ? inertia.withProductsNegated() : inertia;
  }
}
