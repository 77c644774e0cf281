// Questions about the matrix and its factors.
import { Kind, MARKED_KINDS } from "./data.js";

/** @import { Data, Side } from "./data.js" */

/**
 * @param {Side} side
 * @param {number} item a row or column
 */
export function factorsOf(side, item) {
  return side.factorsOf[side.bandOf[item]];
}

/**
 * Returns the rows or columns of the bands that pass a test.
 * @param {Side} side
 * @param {(factors: number[], band: number) => boolean} test
 */
export function itemsWhere(side, test) {
  const passes = side.factorsOf.map(test);
  return [...side.bandOf.keys()].filter((item) => passes[side.bandOf[item]]);
}

/**
 * @param {Data} data
 * @param {number} row
 * @param {number} column
 */
export function coveringFactors(data, row, column) {
  const ofColumn = factorsOf(data.columns, column);
  return factorsOf(data.rows, row).filter((factor) => ofColumn.includes(factor));
}

/**
 * @param {Data} data
 * @param {number} row
 * @param {number} column
 */
export function kindAt(data, row, column) {
  const mark = data.marks[row].find((its) => Math.floor(its / MARKED_KINDS) === column);
  if (mark !== undefined) {
    return mark % MARKED_KINDS;
  }
  return coveringFactors(data, row, column).length > 0 ? Kind.COVERED : Kind.ZERO;
}

/**
 * Returns the columns where a row, or the rows where a column, has a mark of the given kind.
 * @param {Data} data
 * @param {Side} side
 * @param {number} item
 * @param {number} kind
 */
export function marked(data, side, item, kind) {
  return side === data.rows
    ? data.marks[item]
        .filter((mark) => mark % MARKED_KINDS === kind)
        .map((mark) => Math.floor(mark / MARKED_KINDS))
    : [...data.marks.keys()].filter((row) => data.marks[row].includes(MARKED_KINDS * item + kind));
}
