package org.massinertia.engine.weighing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.massinertia.model.finding.Fault;
import org.massinertia.model.finding.Finding;
import org.massinertia.model.finding.Refusal;
import org.massinertia.model.passport.Units;

/**
 * Collects a run's findings and faults, each once. Past a hundred of one code, findings are only
 * counted.
 */
public final class Findings {
  private static final int MOST_OF_ONE_CODE = 100;

  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, Finding> firstUnlisted = new LinkedHashMap<>();
  private final Set<Fault> faults = new LinkedHashSet<>();

  private final Units units;

  /** Messages give masses and lengths in these units. */
  public Findings(Units units) {
    this.units = units;
  }

  /** A mass in kg, for a message. */
  public String mass(double kilograms) {
    return figure(kilograms / units.mass().si()) + " " + units.mass().symbol();
  }

  /** A length in m, for a message. */
  public String length(double metres) {
    return figure(metres / units.length().si()) + " " + units.length().symbol();
  }

  public void add(Finding finding) {
    if (findings.contains(finding)) {
      return;
    }
    if (counts.merge(finding.code(), 1, Integer::sum) <= MOST_OF_ONE_CODE) {
      findings.add(finding);
    } else {
      firstUnlisted.putIfAbsent(finding.code(), finding);
    }
  }

  public void refuse(String code, String where, String cause, String remedy) {
    faults.add(new Fault(code, where, cause, remedy));
  }

  public void refuse(Refusal refusal, String where) {
    refusal.faults().forEach(fault -> faults.add(fault.within(where)));
  }

  public boolean hasFaults() {
    return !faults.isEmpty();
  }

  /** Ends the run if anything was refused so far. */
  public void stopAtFaults() {
    if (hasFaults()) {
      throw new Refusal(List.copyOf(faults));
    }
  }

  /** The gravest first, and otherwise in the order found. */
  public List<Finding> toList() {
    List<Finding> all = new ArrayList<>(findings);
    firstUnlisted.forEach(
        (code, first) ->
            all.add(
                new Finding(
                    first.severity(),
                    code,
                    "",
                    (counts.getOrDefault(code, 0) - MOST_OF_ONE_CODE)
                        + " more findings of this kind are not listed. The next is: "
                        + first.message())));
    all.sort(Comparator.comparing(Finding::severity).reversed());
    return List.copyOf(all);
  }

  /** A number for a message, to five digits. */
  public static String figure(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(5)).stripTrailingZeros();
    return Math.abs(value) < 1e-5 || Math.abs(value) > 1e12
        ? rounded.toString()
        : rounded.toPlainString();
  }
}
