// Finds rows, columns and factors by name.
import { find, html } from "./dom.js";
import { link } from "./selection.js";
import { number, searchable } from "./words.js";

/** @import { Data } from "./data.js" */

const MOST_MATCHES = 10;

/** @typedef {{noun: string, index: number, label: string, key: string}} Entry */

/** @param {Data} data */
export function offerSearch(data) {
  const input = find("#search", HTMLInputElement);
  const list = find("#matches", HTMLElement);
  /** @type {Entry[] | undefined} */
  let entries;
  const update = () => {
    const query = searchable(input.value);
    entries ??= entriesOf(data);
    list.replaceChildren(...(query ? listed(matching(entries, query)) : []));
    list.hidden = !query;
  };
  input.addEventListener("input", update);
  input.addEventListener("focus", update);
  find(".search", HTMLElement).addEventListener("keydown", (event) => {
    const stops = [input, ...list.querySelectorAll("a")];
    const at = stops.findIndex((stop) => stop === event.target);
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      stops[at + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    } else if (event.key === "Enter" && event.target === input) {
      stops[1]?.click();
    }
  });
  document.addEventListener("click", (event) => (list.hidden ||= event.target !== input));
}

/**
 * @param {Data} data
 * @returns {Entry[]}
 */
function entriesOf({ rows, columns, factors }) {
  const names = { noun: "factor", labels: factors.map((factor) => factor.name) };
  return [rows, columns, names].flatMap(({ noun, labels }) =>
    labels.map((label, index) => ({ noun, index, label, key: searchable(label) })),
  );
}

/**
 * Returns the entries that hold the query: first those that equal it, then those that begin with it.
 * @param {Entry[]} entries
 * @param {string} query
 */
function matching(entries, query) {
  /** @param {Entry} entry */
  const distance = ({ key }) => Number(key !== query) + Number(!key.startsWith(query));
  return entries.filter(({ key }) => key.includes(query)).sort((a, b) => distance(a) - distance(b));
}

/** @param {Entry[]} matches */
function listed(matches) {
  const links = matches
    .slice(0, MOST_MATCHES)
    .map(({ noun, index, label }) => link({ [noun]: index }, label, html("small", {}, noun)));
  const unlisted = matches.length - links.length;
  const remark = unlisted > 0 ? `and ${number(unlisted)} more: keep typing` : "";
  const note = links.length === 0 ? "No row, column or factor has that in its name." : remark;
  return note ? [...links, html("p", {}, note)] : links;
}
