package org.massinertia.engine.weighing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.massinertia.model.mass.Maturity;
import org.massinertia.model.project.WeightRules;
import org.massinertia.model.tree.Specification;

/**
 * What a part takes from the assemblies around it unless it says otherwise, and is counted under in
 * breakdowns.
 *
 * @param density the user's, in kg/m3
 * @param growth as a share of the mass
 */
public record Traits(
    @Nullable String material,
    @Nullable Double density,
    @Nullable Maturity maturity,
    @Nullable Double growth,
    @Nullable String group,
    List<String> classes) {
  static final Traits NONE = new Traits(null, null, null, null, null, List.of());

  Traits overlaid(Specification own, List<String> ownClasses) {
    boolean madeOf = own.material() != null || own.density() != null;
    Traits result =
        new Traits(
            madeOf ? own.material() : material,
            madeOf ? own.density() : density,
            own.maturity() != null ? own.maturity() : maturity,
            own.growth() != null ? own.growth() : growth,
            own.group() != null ? own.group() : group,
            ownClasses.isEmpty() ? classes : ownClasses);
    return result.equals(this) ? this : result;
  }

  /**
   * The growth allowance as a share of the mass: the nearest stated one, or that of the maturity.
   */
  public double allowance(WeightRules rules) {
    if (growth != null) {
      return growth;
    }
    return maturity == null ? 0 : rules.growth().getOrDefault(maturity, 0.0);
  }
}
