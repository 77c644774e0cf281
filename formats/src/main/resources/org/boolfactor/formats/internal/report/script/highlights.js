// What is drawn over the cells: the selection, and rings on exceptions too small to see.
import { svg } from "./dom.js";

/** @import { Axis } from "./axis.js" */
/** @import { Data } from "./data.js" */
/** @import { Selection } from "./selection.js" */

const MOST_RINGS = 25;

/** A cell with a side of fewer pixels is easily missed. */
const SMALL_CELL = 4;

/**
 * @param {Data} data
 * @param {Axis} rows
 * @param {Axis} columns
 */
export function exceptionRings(data, rows, columns) {
  return data.exceptions.slice(0, MOST_RINGS).flatMap(({ row, column, kind }) => {
    const [y, height] = spanOf(rows, row);
    const [x, width] = spanOf(columns, column);
    return Math.min(width, height) > 0 && Math.min(width, height) < SMALL_CELL
      ? [
          svg("circle", {
            class: `ring ${data.kinds[kind].name}`,
            cx: x + width / 2,
            cy: y + height / 2,
            r: 4,
            "data-row": row,
            "data-column": column,
          }),
        ]
      : [];
  });
}

/**
 * Outlines what is selected; around a factor's block, which is gathered in the corner, all fades.
 * @param {Selection} selection
 * @param {Axis} rows
 * @param {Axis} columns
 */
export function selectionOutline({ row, column, factor }, rows, columns) {
  if (factor !== undefined) {
    const [, height] = span(rows, 0, rows.firstPlaces[rows.gathered]);
    const [, width] = span(columns, 0, columns.firstPlaces[columns.gathered]);
    const around = `M${width} 0H${columns.length}V${rows.length}H0V${height}H${width}z`;
    return [
      svg("path", { class: "veil", d: around }),
      svg("rect", { class: "selected", width, height }),
    ];
  }
  const [y, height] = row === undefined ? [0, rows.length] : spanOf(rows, row);
  const [x, width] = column === undefined ? [0, columns.length] : spanOf(columns, column);
  return (row ?? column) === undefined
    ? []
    : [svg("rect", { class: "selected", x, y, width, height })];
}

/**
 * @param {Axis} axis
 * @param {number} item
 */
function spanOf(axis, item) {
  return span(axis, axis.placeOf[item], axis.placeOf[item] + 1);
}

/**
 * Returns the first pixel and the length of the part of some places that is in view.
 * @param {Axis} axis
 * @param {number} from
 * @param {number} to
 */
function span(axis, from, to) {
  const [start, end] = [from, to].map((place) =>
    Math.max(0, Math.min(axis.length, axis.pixelOf(place))),
  );
  return [start, end - start];
}
