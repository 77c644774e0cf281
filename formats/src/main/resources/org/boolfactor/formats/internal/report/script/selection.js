// What the reader has picked. Any element of the page selects by its data attributes.
import { html } from "./dom.js";

/**
 * A factor, a row, a column, a cell, or nothing.
 * @typedef {{factor?: number, row?: number, column?: number}} Selection
 */

/**
 * Returns a link that selects when it is clicked.
 * @param {Selection} selection
 * @param {(Node | string)[]} children
 */
export function link(selection, ...children) {
  const data = Object.entries(selection).map(([key, index]) => [`data-${key}`, index]);
  return html("a", { href: "#matrix", ...Object.fromEntries(data) }, ...children);
}

/** @param {(selection: Selection) => void} select */
export function selectOnClick(select) {
  document.addEventListener("click", (event) => {
    const source =
      event.target instanceof Element
        ? event.target.closest("[data-factor], [data-row], [data-column]")
        : null;
    if (source instanceof HTMLElement || source instanceof SVGElement) {
      event.preventDefault();
      const entries = Object.entries(source.dataset).map(([key, index]) => [key, Number(index)]);
      select(Object.fromEntries(entries));
    }
  });
}
