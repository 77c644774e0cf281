// Filters the table of exceptions.
import { find, html } from "./dom.js";
import { link } from "./selection.js";
import { number, searchable } from "./words.js";

/** @import { Data, Exception } from "./data.js" */

const FIRST_LINES = 10;
const MORE_LINES = 100;

/** @param {Data} data */
export function offerFilters(data) {
  if (data.exceptions.length === 0) {
    return;
  }
  const text = find("#filter-text", HTMLInputElement);
  const kind = find("#filter-kind", HTMLSelectElement);
  const factor = find("#filter-factor", HTMLSelectElement);
  const more = find("#more-exceptions", HTMLButtonElement);
  factor.append(...data.factors.map(({ name }, index) => new Option(name, String(index))));
  let lines = FIRST_LINES;
  const update = () => {
    const query = searchable(text.value);
    const kept = data.exceptions.filter(
      (it) =>
        (!kind.value || data.kinds[it.kind].name === kind.value) &&
        (!factor.value || it.factors.includes(Number(factor.value))) &&
        (!query ||
          searchable(data.rows.labels[it.row]).includes(query) ||
          searchable(data.columns.labels[it.column]).includes(query)),
    );
    const shown = kept.slice(0, lines).map((it) => lineOf(data, it));
    find("#exceptions tbody", HTMLElement).replaceChildren(...shown);
    find("#filter-count", HTMLElement).textContent =
      kept.length === 0
        ? `None of the ${number(data.exceptions.length)} listed`
        : `${number(shown.length)} of ${number(kept.length)} shown`;
    more.hidden = shown.length === kept.length;
  };
  for (const filter of [text, kind, factor]) {
    filter.addEventListener(filter === text ? "input" : "change", update);
  }
  more.addEventListener("click", () => {
    lines += MORE_LINES;
    update();
  });
  update();
}

/**
 * @param {Data} data
 * @param {Exception} exception
 */
function lineOf(data, { row, column, kind, factors, peers, peersAlike, score }) {
  const { name } = data.kinds[kind];
  const names = factors.flatMap((factor) => [", ", link({ factor }, data.factors[factor].name)]);
  const cells = [
    [link({ row }, data.rows.labels[row])],
    [link({ column }, data.columns.labels[column])],
    [link({ row, column }, html("span", { class: `kind ${name}` }, name))],
    factors.length > 0 ? names.slice(1) : ["none"],
    [`${number(peersAlike)} of ${number(peers)}`],
    [score.toFixed(2)],
  ];
  return html("tr", {}, ...cells.map((cell) => html("td", {}, ...cell)));
}
