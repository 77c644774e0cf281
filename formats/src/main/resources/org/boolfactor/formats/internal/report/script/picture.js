// The matrix as a view that can be zoomed and moved.
import { Axis } from "./axis.js";
import { find, svg } from "./dom.js";
import { exceptionRings, selectionOutline } from "./highlights.js";
import { BAR, factorBars, labelRoom, labelsOf, LINE } from "./margins.js";
import { paint } from "./paint.js";

/** @import { Data } from "./data.js" */
/** @import { Selection } from "./selection.js" */

const CELL_HEIGHT = 22;
const CELL_WIDTH = 30;
const MOST_BARS = 12;

/** A hidden tab or frame has no width at all. */
const LEAST_WIDTH = 200;

/** The least share of each side of the view that a selected factor's block gets. */
const BLOCK_SHARE = 0.6;

export class Picture {
  #box = find("#picture", HTMLElement);
  #overlay = find("#picture svg", SVGSVGElement);
  #labelRoom = { rows: 0, columns: 0 };
  #bars = 0;
  #drawPending = false;
  /** @type {Selection} */
  #selection = {};
  canvas = find("#picture canvas", HTMLCanvasElement);

  /** @param {Data} data */
  constructor(data) {
    this.data = data;
    this.rows = new Axis(data.rows, CELL_HEIGHT);
    this.columns = new Axis(data.columns, CELL_WIDTH);
    let width = this.#box.clientWidth;
    this.fit();
    addEventListener("resize", () => {
      // A phone changes only the height when it hides its toolbar, which must not reset the view.
      if (width !== this.#box.clientWidth) {
        width = this.#box.clientWidth;
        this.fit();
        this.select(this.#selection);
      }
    });
  }

  /** Shows the whole matrix, as large as the window allows. */
  fit() {
    const { rows, columns, factors } = this.data;
    const width = Math.max(LEAST_WIDTH, this.#box.clientWidth);
    const left = labelRoom(rows, Math.min(170, 0.3 * width));
    const slanted = labelRoom(columns, 130);
    this.#labelRoom = { rows: left, columns: slanted };
    const barsFit = factors.length <= Math.min(MOST_BARS, (0.22 * width) / BAR);
    this.#bars = barsFit ? factors.length : 0;
    const right = Math.max(this.#bars * BAR + 16, Math.min(slanted / 2, 0.1 * width));
    this.columns.fit(width - left - right);
    this.rows.fit(rows.folded ? Math.max(300, Math.min(600, 0.6 * innerHeight)) : 720);
    const { style } = find("#picture .view", HTMLElement);
    style.width = `${this.columns.length}px`;
    style.height = `${this.rows.length}px`;
    style.marginTop = `${0.87 * slanted + 4}px`;
    style.marginLeft = `${left + (width - left - right - this.columns.length) / 2}px`;
    this.#draw();
  }

  /** @param {boolean} folded */
  fold(folded) {
    for (const axis of [this.rows, this.columns]) {
      axis.folded = folded && axis.side.folded;
    }
    this.fit();
  }

  /**
   * @param {number} factor
   * @param {number} x the point that stays where it is
   * @param {number} y
   */
  zoom(factor, x = this.columns.length / 2, y = this.rows.length / 2) {
    this.columns.zoom(factor, x);
    this.rows.zoom(factor, y);
    this.#drawSoon();
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  pan(x, y) {
    this.columns.pan(x);
    this.rows.pan(y);
    this.#drawSoon();
  }

  /**
   * Brings a selection into view and marks it.
   * @param {Selection} selection
   */
  select(selection) {
    this.#selection = selection;
    for (const axis of [this.rows, this.columns]) {
      const item = selection[axis.side.noun];
      axis.gather(selection.factor);
      if (item === undefined) {
        axis.showGathered(BLOCK_SHARE);
      } else {
        axis.show(item);
      }
    }
    this.#draw();
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  cellAt(x, y) {
    /** @type {(axis: Axis, pixel: number) => number} */
    const itemAt = (axis, pixel) =>
      axis.itemAt[Math.min(axis.itemAt.length - 1, Math.floor(axis.placeAt(pixel)))];
    return { row: itemAt(this.rows, y), column: itemAt(this.columns, x) };
  }

  #drawSoon() {
    if (!this.#drawPending) {
      this.#drawPending = true;
      requestAnimationFrame(() => {
        this.#drawPending = false;
        this.#draw();
      });
    }
  }

  #draw() {
    const { data, rows, columns } = this;
    paint(this.canvas, data, rows, columns);
    this.#overlay.replaceChildren(
      ...labelsOf(rows, this.#labelRoom.rows, columns.length),
      ...labelsOf(columns, this.#labelRoom.columns, rows.length),
      ...factorBars(data, rows, this.#bars, columns.length + 10),
      svg("rect", { class: "frame", width: columns.length, height: rows.length }),
      ...exceptionRings(data, rows, columns),
      ...selectionOutline(this.#selection, rows, columns),
    );
    const zoomed = [rows, columns].some((axis) => axis.scale > axis.leastScale);
    const smallestCell = (/** @type {Axis} */ axis) => (axis.cell * axis.scale) / axis.fullScale;
    this.#box.classList.toggle("zoomed", zoomed);
    const disabled = {
      "#zoom-out": !zoomed,
      "#zoom-fit": !zoomed,
      "#zoom-in": [rows, columns].every((axis) => axis.scale === axis.fullScale),
      "#zoom-labels": [rows, columns].every((axis) => smallestCell(axis) >= LINE),
    };
    for (const [button, state] of Object.entries(disabled)) {
      find(button, HTMLButtonElement).disabled = state;
    }
  }
}
