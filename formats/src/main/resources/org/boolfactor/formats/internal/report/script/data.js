// The result as PageData.java embeds it.
import { find } from "./dom.js";

/**
 * The rows, or the columns. A band is a set of them with the same factors.
 * @typedef {object} Side
 * @property {"row" | "column"} noun
 * @property {string[]} labels
 * @property {number[]} bandOf the band of each row or column
 * @property {number[][]} factorsOf the factors of each band, ascending
 * @property {boolean} folded whether there are too many to give each the same room
 */

/**
 * @typedef {object} Exception
 * @property {number} row
 * @property {number} column
 * @property {number} kind
 * @property {number[]} factors
 * @property {number} peers
 * @property {number} peersAlike
 * @property {number} score
 */

/**
 * @typedef {object} Data
 * @property {Side} rows
 * @property {Side} columns
 * @property {{name: string, remarks: string[]}[]} factors
 * @property {{name: string, meaning: string, colour: number}[]} kinds
 * @property {Exception[]} exceptions most surprising first
 * @property {number[][]} marks for each row, the cells that differ from the Boolean product, each
 *     as MARKED_KINDS × column + kind, ascending
 * @property {boolean} complete whether the marks are all there are, or only those of `exceptions`
 */

/** The kinds of cell, in the order of CellKind.java. */
export const Kind = { EXTRA: 0, LACKING: 1, MISSING: 2, PREDICTED: 3, COVERED: 4, ZERO: 5 };

/** The kinds before COVERED are stored as marks; the others follow from the factors. */
export const MARKED_KINDS = Kind.COVERED;

/** @returns {Promise<Data>} */
export async function loadData() {
  const text = atob(find("#data", HTMLScriptElement).text);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  /** @type {Data} */
  const data = await new Response(json).json();
  // Each mark comes as its distance from the one before, which compresses better.
  for (const marks of data.marks) {
    for (let i = 1; i < marks.length; i++) {
      marks[i] += marks[i - 1];
    }
  }
  return data;
}
