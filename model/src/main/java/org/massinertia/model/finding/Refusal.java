package org.massinertia.model.finding;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be computed, with all the faults found in it. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Fault> faults;

  public Refusal(List<Fault> faults) {
    super(faults.stream().map(Fault::describe).collect(Collectors.joining("\n")));
    this.faults = List.copyOf(faults);
  }

  public Refusal(String code, String where, String cause, String remedy) {
    this(List.of(new Fault(code, where, cause, remedy)));
  }

  public List<Fault> faults() {
    return faults;
  }
}
