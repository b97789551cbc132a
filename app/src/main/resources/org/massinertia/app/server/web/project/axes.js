import { box, button, card, html, remark, show, table } from "../elements.js";
import { anyTyped, at, input, list, pointInputs, text, typed, watched } from "./values.js";
/** @import { Yaml } from "../types.js" */
/** @import { Section } from "./values.js" */

/** @param {Yaml} aggregate @param {string[]} path @param {string} unit @returns {Section} */
function axisOf(aggregate, path, unit) {
  const name = text(at(aggregate, "name"));
  const axis = at(aggregate, "axis");
  if (at(axis, "file") || at(axis, "stations")) {
    return {
      element: remark(
        `The axis of ${name} comes from a file or has stations: change it in the text.`,
      ),
      changes: () => [],
    };
  }
  const given = at(axis, "compartments");
  const counts = typeof given === "string" ? [given] : list(given);
  /** @param {Yaml} point @param {number} i */
  const row = (point, i) => ({
    point: pointInputs(point, `${name}, point ${i + 1}`),
    count: input(counts[i - 1] ?? null, `${name}, compartments up to point ${i + 1}`, {
      class: "short",
      placeholder: "1",
    }),
  });
  const points = list(at(axis, "points"));
  const rows = (points.length > 1 ? points : [null, null]).map(row);
  const grid = html("div");
  const draw = () =>
    show(
      grid,
      table(
        ["Point", ...["x", "y", "z"].map((each) => `${each}, ${unit}`), "Compartments up to it"],
        rows,
        ({ point, count }, i) => [String(i + 1), ...point, i > 0 && count],
      ),
    );
  function add() {
    rows.push(row(null, rows.length));
    draw();
    rows[rows.length - 1].point[0].focus();
  }
  draw();
  const up = at(axis, "up");
  return {
    element: html(
      "details",
      { open: path[1] === "0" },
      html("summary", {}, name),
      grid,
      box("row", button("Add a point", add)),
    ),
    changes: watched([...path, "axis"], () => {
      const used = rows.filter(({ point }) => anyTyped(point));
      return used.length === 0
        ? null
        : {
            points: used.map(({ point }) => point.map((each) => typed(each) ?? "")),
            compartments: used.slice(1).map(({ count }) => typed(count) ?? "1"),
            ...(up && { up }),
          };
    }),
  };
}

/** @param {Yaml} project @param {string} unit of length @returns {Section} */
export function axesSection(project, unit) {
  const axes = list(at(project, "aggregates")).map((aggregate, i) =>
    axisOf(aggregate, ["aggregates", String(i)], unit),
  );
  return {
    element: card(
      "Stiffness axis",
      remark(
        "The line along which an aggregate is cut into compartments, in its own frame: root to tip, or nose to tail. Leave it empty to weigh the aggregate whole.",
      ),
      ...axes.map(({ element }) => element),
    ),
    changes: () => axes.flatMap(({ changes }) => changes()),
  };
}
