// Paints the cells in view. Where several share a pixel, it blends them as Raster.java does.
import { Kind, MARKED_KINDS } from "./data.js";

/** @import { Axis } from "./axis.js" */
/** @import { Data } from "./data.js" */

// A few cells among many stay visible: their share is raised to a power, and has a least strength.
const EMPHASIS = 0.6;
const FAINTEST = 0.08;

/**
 * A run of places that is painted as one, over one pixel or more.
 * @typedef {object} Bin
 * @property {number} from its first place
 * @property {number} to the place after its last
 * @property {number} start its first pixel
 * @property {number} end the pixel after its last
 * @property {{band: number, size: number}[]} parts how many of its places each band has
 */

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Data} data
 * @param {Axis} rows
 * @param {Axis} columns
 */
export function paint(canvas, data, rows, columns) {
  canvas.width = columns.length;
  canvas.height = rows.length;
  const image = new ImageData(canvas.width, canvas.height);
  image.data.fill(255);
  const across = binsOf(columns);
  const countCells = cellCounter(data, rows, columns, across);
  const line = 4 * canvas.width;
  for (const down of binsOf(rows)) {
    const counts = countCells(down);
    const top = down.start * line;
    across.forEach((bin, at) => {
      const cells = (down.to - down.from) * (bin.to - bin.from);
      const colour = blend(data, counts, at * Kind.ZERO, cells);
      for (let pixel = top + 4 * bin.start; pixel < top + 4 * bin.end; pixel += 4) {
        image.data.set(colour, pixel);
      }
    });
    for (let y = down.start + 1; y < down.end; y++) {
      image.data.copyWithin(y * line, top, top + line);
    }
  }
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

/** @param {Axis} axis */
function binsOf(axis) {
  /** @type {Bin[]} */
  const bins = [];
  for (let pixel = 0; pixel < axis.length; pixel++) {
    const from = axis.firstPlaceAt(pixel);
    if (from !== bins.at(-1)?.from) {
      bins.push({ from, to: 0, start: pixel, end: 0, parts: [] });
    }
  }
  bins.forEach((bin, at) => {
    bin.to = bins[at + 1]?.from ?? Math.ceil(axis.placeAt(axis.length));
    bin.end = bins[at + 1]?.start ?? axis.length;
    for (let place = bin.from; place < bin.to; place++) {
      const band = axis.side.bandOf[axis.itemAt[place]];
      const last = bin.parts.at(-1);
      if (last?.band === band) {
        last.size++;
      } else {
        bin.parts.push({ band, size: 1 });
      }
    }
  });
  return bins;
}

/**
 * Returns a function that counts, for a bin of rows, the cells of each kind but ZERO in each bin of
 * columns. Covered cells are counted band by band, and then corrected for each mark.
 * @param {Data} data
 * @param {Axis} rows
 * @param {Axis} columns
 * @param {Bin[]} across
 */
function cellCounter(data, rows, columns, across) {
  /** @type {number[][]} */
  const bandsOfFactor = data.factors.map(() => []);
  for (const { band } of columns.visibleBands()) {
    data.columns.factorsOf[band].forEach((factor) => bandsOfFactor[factor].push(band));
  }
  const binOfColumn = new Int32Array(columns.itemAt.length).fill(-1);
  across.forEach((bin, at) =>
    columns.itemAt.subarray(bin.from, bin.to).forEach((column) => (binOfColumn[column] = at)),
  );
  return (/** @type {Bin} */ down) => {
    const covering = new Int32Array(columns.bands.length);
    const lastCovering = new Int32Array(columns.bands.length).fill(-1);
    for (const part of down.parts) {
      for (const factor of data.rows.factorsOf[part.band]) {
        for (const band of bandsOfFactor[factor]) {
          covering[band] += lastCovering[band] === part.band ? 0 : part.size;
          lastCovering[band] = part.band;
        }
      }
    }
    const counts = new Float64Array(across.length * Kind.ZERO);
    across.forEach((bin, at) => {
      for (const part of bin.parts) {
        counts[at * Kind.ZERO + Kind.COVERED] += covering[part.band] * part.size;
      }
    });
    for (let place = down.from; place < down.to; place++) {
      for (const mark of data.marks[rows.itemAt[place]]) {
        const at = binOfColumn[Math.floor(mark / MARKED_KINDS)];
        const kind = mark % MARKED_KINDS;
        if (at >= 0) {
          counts[at * Kind.ZERO + kind]++;
          if (kind === Kind.LACKING || kind === Kind.PREDICTED) {
            counts[at * Kind.ZERO + Kind.COVERED]--;
          }
        }
      }
    }
    return counts;
  };
}

/**
 * @param {Data} data
 * @param {Float64Array} counts
 * @param {number} first where the counts of this bin begin
 * @param {number} cells
 */
function blend(data, counts, first, cells) {
  let [ink, red, green, blue] = [0, 0, 0, 0];
  for (let kind = 0; kind < Kind.ZERO; kind++) {
    if (counts[first + kind] > 0) {
      const strength = Math.max(FAINTEST, (counts[first + kind] / cells) ** EMPHASIS);
      const dark = ~data.kinds[kind].colour;
      ink += strength;
      red += strength * ((dark >> 16) & 255);
      green += strength * ((dark >> 8) & 255);
      blue += strength * (dark & 255);
    }
  }
  const total = Math.max(1, ink);
  return [255 - red / total, 255 - green / total, 255 - blue / total];
}
