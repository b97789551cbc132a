package org.massinertia.geometry.rfunction.integration;

import org.massinertia.geometry.rfunction.logic.Formula;
import org.massinertia.model.space.Box;

/**
 * A box that is yet to be looked at, with a formula that holds in it.
 *
 * @param waited how often it has been divided since it first could have been integrated
 */
record Task(Coordinates coordinates, Box box, Formula formula, int waited) {
  Task with(Formula other) {
    return new Task(coordinates, box, other, waited);
  }

  Task having(int otherWaited) {
    return new Task(coordinates, box, formula, otherWaited);
  }

  Task below(int axis, double place) {
    return new Task(coordinates, Boxes.below(box, axis, place), formula, waited);
  }

  Task above(int axis, double place) {
    return new Task(coordinates, Boxes.above(box, axis, place), formula, waited);
  }
}
