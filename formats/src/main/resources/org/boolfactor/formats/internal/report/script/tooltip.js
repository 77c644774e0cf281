// Names the cell under the mouse or finger.
import { coveringFactors, kindAt } from "./cells.js";
import { Kind } from "./data.js";
import { find, html } from "./dom.js";
import { count, number } from "./words.js";

/** @import { Data } from "./data.js" */
/** @import { Picture } from "./picture.js" */

const MOST_NAMED_FACTORS = 6;

/** @param {Picture} picture */
export function nameCells(picture) {
  const { canvas, data } = picture;
  const view = find("#picture .view", HTMLElement);
  const tip = find("#tooltip", HTMLElement);
  /** @param {PointerEvent} event */
  const show = (event) => {
    const cell =
      event.target === canvas ? picture.cellAt(event.offsetX, event.offsetY) : ringed(event.target);
    if (!cell) {
      tip.hidden = true;
      return;
    }
    const { row, column } = cell;
    const peers = picture.rows.sizes[data.rows.bandOf[row]];
    tip.replaceChildren(
      html(
        "div",
        {},
        "Row ",
        html("b", {}, data.rows.labels[row]),
        ", column ",
        html("b", {}, data.columns.labels[column]),
      ),
      html("div", {}, describeCell(data, row, column)),
      peers > 1 ? html("small", {}, `One of ${count(peers, "row")} with the same factors`) : "",
    );
    tip.hidden = false;
    const right = document.documentElement.clientWidth - tip.offsetWidth - 8;
    tip.style.left = `${Math.max(8, Math.min(event.clientX + 14, right))}px`;
    tip.style.top = `${Math.max(8, event.clientY - tip.offsetHeight - 14)}px`;
  };
  view.addEventListener("pointermove", show);
  view.addEventListener("pointerdown", show);
  // A lifted finger leaves too, and its tooltip must stay to be read.
  view.addEventListener("pointerleave", (event) => (tip.hidden ||= event.pointerType !== "touch"));
  addEventListener("pointerdown", () => (tip.hidden = true), { capture: true });
  addEventListener("scroll", () => (tip.hidden = true));
}

/**
 * Returns the cell that a ring stands for, which is too small to point at.
 * @param {EventTarget | null} target
 */
function ringed(target) {
  return target instanceof SVGCircleElement
    ? { row: Number(target.dataset.row), column: Number(target.dataset.column) }
    : undefined;
}

/**
 * @param {Data} data
 * @param {number} row
 * @param {number} column
 */
export function describeCell(data, row, column) {
  const kind = kindAt(data, row, column);
  const factors = coveringFactors(data, row, column);
  const names = factors.slice(0, MOST_NAMED_FACTORS).map((factor) => data.factors[factor].name);
  const unnamed = factors.length - names.length;
  const covering = names.join(", ") + (unnamed > 0 ? ` and ${number(unnamed)} more` : "");
  if (!data.complete && kind >= Kind.COVERED) {
    return covering ? `covered by ${covering}` : "covered by no factor";
  }
  return data.kinds[kind].meaning + (covering ? ` (${covering})` : "");
}
