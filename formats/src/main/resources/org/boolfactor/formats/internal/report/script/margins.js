// What is drawn around the cells: labels, the counts of folded bands, and each factor's bar.
import { svg } from "./dom.js";
import { count, shortened } from "./words.js";

/** @import { Axis } from "./axis.js" */
/** @import { Data, Side } from "./data.js" */

/** The pixels that a line of text needs, and that an average letter takes. */
export const LINE = 11;
const LETTER = 6.6;
const PADDING = 14;

/** The pixels from one factor's bar to the next. */
export const BAR = 16;

/**
 * Returns the pixels that the labels of a side need, up to a limit.
 * @param {Side} side
 * @param {number} most
 */
export function labelRoom(side, most) {
  const folded = count(side.labels.length, side.noun).length;
  const longest = side.labels.reduce((so, label) => Math.max(so, label.length), folded);
  return Math.min(most, PADDING + Math.ceil(LETTER * longest));
}

/**
 * Returns the labels of an axis with the lines between them, or a caption if none has room.
 * @param {Axis} axis
 * @param {number} room the pixels for a label
 * @param {number} breadth the length of the other axis
 */
export function labelsOf(axis, room, breadth) {
  const { noun, labels } = axis.side;
  const down = noun === "row";
  const letters = Math.floor((room - PADDING) / LETTER);
  const spans = labelledSpans(axis);
  if (spans.length === 0) {
    const middle = axis.length / 2;
    const transform = down ? `translate(-10 ${middle}) rotate(-90)` : `translate(${middle} -10)`;
    return [svg("text", { class: "middle count", transform }, `${noun}s: zoom in for their names`)];
  }
  const rules = spans.map(({ from }) => (down ? `M0 ${from}h${breadth}` : `M${from} 0v${breadth}`));
  const brackets = spans
    .filter(({ size }) => size > 1)
    .map(({ from, to }) => (down ? `M-4 ${from + 1}V${to - 1}` : `M${from + 1} -4H${to - 1}`));
  const texts = spans.map(({ from, to, item, size }) =>
    label(down, (from + to) / 2, size > 1 ? count(size, noun) : shortened(labels[item], letters), {
      class: size > 1 ? "count" : "",
      [`data-${noun}`]: item,
    }),
  );
  return [
    svg("path", { class: "cells", d: rules.join("") }),
    svg("path", { class: "bracket", d: brackets.join("") }),
    svg("g", { class: `${noun}-labels` }, ...texts),
  ];
}

/**
 * Returns the pixels of each item in view that has room for its label, and of each other band that
 * has room for its count.
 * @param {Axis} axis
 */
function labelledSpans(axis) {
  /** @type {{from: number, to: number, item: number, size: number}[]} */
  const spans = [];
  /** @type {(start: number, end: number, place: number, size: number) => void} */
  const add = (start, end, place, size) => {
    const [from, to] = [Math.max(0, start), Math.min(axis.length, end)].map(Math.round);
    const last = spans.at(-1);
    if (to - from >= LINE / 2 && (!last || from + to - last.from - last.to >= 2 * LINE - 2)) {
      spans.push({ from, to, item: axis.itemAt[place], size });
    }
  };
  for (const { first, size, start, end } of axis.visibleBands()) {
    const each = (end - start) / size;
    if (each >= LINE) {
      const last = Math.min(size, (axis.length - start) / each);
      for (let i = Math.max(0, Math.floor(-start / each)); i < last; i++) {
        add(start + i * each, start + (i + 1) * each, first + i, 1);
      }
    } else if (size > 1) {
      add(start, end, first, size);
    }
  }
  return spans;
}

/**
 * Returns a bar beside the rows of each of the first factors.
 * @param {Data} data
 * @param {Axis} rows
 * @param {number} bars
 * @param {number} left
 */
export function factorBars(data, rows, bars, left) {
  const paths = Array.from({ length: bars }, () => "");
  for (let y = 0; y < rows.length; y++) {
    const band = data.rows.bandOf[rows.itemAt[Math.floor(rows.placeAt(y + 0.5))]];
    for (const factor of data.rows.factorsOf[band].filter((its) => its < bars)) {
      paths[factor] += `M0 ${y}h9v1h-9z`;
    }
  }
  return paths.map((d, factor) =>
    svg(
      "g",
      { "data-factor": factor, transform: `translate(${left + factor * BAR})` },
      label(false, 4, shortened(data.factors[factor].name, 10), {}),
      svg("rect", { class: "track", width: 9, height: rows.length }),
      svg("path", { class: "band", d }),
    ),
  );
}

/**
 * @param {boolean} down whether it is beside a row rather than above a column
 * @param {number} pixel
 * @param {string} text
 * @param {Record<string, string | number>} more
 */
function label(down, pixel, text, more) {
  const transform = down ? `translate(-9 ${pixel + 4})` : `translate(${pixel + 3} -9) rotate(-60)`;
  return svg("text", { transform, ...more }, text);
}
