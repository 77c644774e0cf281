// The panel that says what the selection is.
import { factorsOf, itemsWhere, marked } from "./cells.js";
import { Kind } from "./data.js";
import { find, html } from "./dom.js";
import { link } from "./selection.js";
import { describeCell } from "./tooltip.js";
import { count, number } from "./words.js";

/** @import { Data, Side } from "./data.js" */
/** @import { Selection } from "./selection.js" */

const FIRST_NAMES = 16;
const MORE_NAMES = 500;

/**
 * @param {Data} data
 * @param {Selection} selection
 */
export function showDetails(data, selection) {
  const parts = detailsOf(data, selection);
  find("#details", HTMLElement).hidden = parts.length === 0;
  find("#details div", HTMLElement).replaceChildren(...parts);
}

/**
 * @param {Data} data
 * @param {Selection} selection
 */
function detailsOf(data, { factor, row, column }) {
  if (factor !== undefined) {
    return factorDetails(data, factor);
  }
  if (row !== undefined && column !== undefined) {
    const title = html(
      "span",
      {},
      "Row ",
      link({ row }, data.rows.labels[row]),
      ", column ",
      link({ column }, data.columns.labels[column]),
    );
    return [heading(title, describeCell(data, row, column))];
  }
  if (row !== undefined) {
    return itemDetails(data, data.rows, data.columns, row);
  }
  return column === undefined ? [] : itemDetails(data, data.columns, data.rows, column);
}

/**
 * @param {Data} data
 * @param {number} factor
 */
function factorDetails(data, factor) {
  const { name, remarks } = data.factors[factor];
  const [rows, columns] = [data.rows, data.columns].map((side) =>
    itemsWhere(side, (factors) => factors.includes(factor)),
  );
  const size = `${count(rows.length, "row")} × ${count(columns.length, "column")}`;
  return [
    heading(name, `${size}, gathered at the top left of the picture`),
    ...remarks.map((remark) => html("p", { class: "remark" }, remark)),
    ...group("Columns", columns, (column) => link({ column }, data.columns.labels[column])),
    ...group("Rows", rows, (row) => link({ row }, data.rows.labels[row])),
  ];
}

/**
 * @param {Data} data
 * @param {Side} side
 * @param {Side} across the other side
 * @param {number} item
 */
function itemDetails(data, side, across, item) {
  const factors = factorsOf(side, item);
  const peers = itemsWhere(side, (_, band) => band === side.bandOf[item]);
  const exceptions = [Kind.EXTRA, Kind.LACKING].flatMap((kind) =>
    group(data.kinds[kind].meaning, marked(data, side, item, kind), (other) => {
      const cell = link({ [side.noun]: item, [across.noun]: other }, across.labels[other]);
      cell.className = data.kinds[kind].name;
      return cell;
    }),
  );
  const regular = exceptions.length === 0 ? ", with no exception" : "";
  const remark = data.complete ? regular : "; bmf explain has all its exceptions";
  return [
    heading(side.labels[item], `a ${side.noun} in ${count(factors.length, "factor")}${remark}`),
    ...group("Factors", factors, (factor) => link({ factor }, data.factors[factor].name)),
    ...exceptions,
    ...group(
      `Other ${side.noun}s with ${factors.length > 0 ? "the same factors" : "no factor"}`,
      peers.filter((peer) => peer !== item),
      (peer) => link({ [side.noun]: peer }, side.labels[peer]),
    ),
  ];
}

/**
 * @param {Node | string} title
 * @param {string} remark
 */
function heading(title, remark) {
  return html("h3", {}, title, html("small", {}, remark));
}

/**
 * Returns a titled list that grows on request, or nothing if it is empty.
 * @param {string} title
 * @param {number[]} items
 * @param {(item: number) => Node} render
 */
function group(title, items, render) {
  const list = html("ul", { class: "names" });
  const more = html("button", { type: "button", class: "more" });
  /** @param {number} amount */
  const extend = (amount) => {
    const shown = list.childElementCount;
    list.append(...items.slice(shown, shown + amount).map((item) => html("li", {}, render(item))));
    more.textContent = `${number(items.length - list.childElementCount)} more`;
    more.hidden = list.childElementCount === items.length;
  };
  more.addEventListener("click", () => extend(MORE_NAMES));
  extend(FIRST_NAMES);
  return items.length === 0 ? [] : [html("h4", {}, title), list, more];
}
