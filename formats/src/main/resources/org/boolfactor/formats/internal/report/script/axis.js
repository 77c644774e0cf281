// Where the rows, or the columns, lie in the picture at any zoom.

/** @import { Side } from "./data.js" */

/**
 * An item is a row or column, its place is its number in the drawn order, and pixels count from the
 * edge of the view. A folded band's length is the scale times the square root of its size, until
 * its items have their full size: so zooming in opens small bands first and large ones last.
 */
export class Axis {
  /**
   * @param {Side} side
   * @param {number} cell the full size of an item, in pixels
   */
  constructor(side, cell) {
    this.side = side;
    this.cell = cell;
    this.folded = side.folded;
    this.sizes = new Int32Array(side.factorsOf.length);
    side.bandOf.forEach((band) => this.sizes[band]++);
    /** The bands in the drawn order. The next two go by position in this, and end with a total. */
    this.bands = [...this.sizes.keys()];
    this.firstPlaces = new Int32Array(this.sizes.length + 1);
    this.offsets = new Float64Array(this.sizes.length + 1);
    this.itemAt = new Int32Array(side.bandOf.length);
    this.placeOf = new Int32Array(side.bandOf.length);
    /** How many bands are gathered at the start. */
    this.gathered = 0;
    this.length = 0;
    this.scroll = 0;
    this.scale = 0;
    this.leastScale = 0;
    this.fullScale = 0;
    this.gather(undefined);
  }

  /**
   * Puts the members of a factor first, or with none restores the order.
   * @param {number | undefined} factor
   */
  gather(factor) {
    const all = [...this.sizes.keys()];
    const inside = this.side.factorsOf.map((its) => factor !== undefined && its.includes(factor));
    const members = all.filter((band) => inside[band]);
    this.bands = members.concat(all.filter((band) => !inside[band]));
    this.gathered = members.length;
    const next = new Int32Array(all.length);
    this.bands.forEach((band, at) => {
      next[band] = this.firstPlaces[at];
      this.firstPlaces[at + 1] = this.firstPlaces[at] + this.sizes[band];
    });
    this.side.bandOf.forEach((band, item) => {
      this.placeOf[item] = next[band]++;
      this.itemAt[this.placeOf[item]] = item;
    });
    this.#setScale(this.scale);
  }

  /**
   * Shows the whole axis in at most this many pixels.
   * @param {number} room
   */
  fit(room) {
    const largest = this.sizes.reduce((a, b) => Math.max(a, b), 1);
    this.fullScale = (this.cell * largest) / this.#weight(largest);
    this.length = Math.floor(Math.min(room, this.cell * this.itemAt.length));
    this.leastScale = this.#scaleThatFits(this.bands.length, this.length);
    this.#setScale(this.leastScale);
    this.pan(0);
  }

  /**
   * Zooms so that the gathered bands take at least a share of the view, if they can.
   * @param {number} share
   */
  showGathered(share) {
    this.#setScale(this.gathered > 0 ? this.#scaleThatFits(this.gathered, share * this.length) : 0);
    this.pan(-Infinity);
  }

  /**
   * Zooms in until an item has its full size, and centres it.
   * @param {number} item
   */
  show(item) {
    this.#setScale(this.fullScale);
    this.pan(this.pixelOf(this.placeOf[item] + 0.5) - this.length / 2);
  }

  /**
   * @param {number} factor
   * @param {number} pixel the point that stays where it is
   */
  zoom(factor, pixel) {
    const place = this.placeAt(pixel);
    this.#setScale(this.scale * factor);
    this.pan(this.pixelOf(place) - pixel);
  }

  /** @param {number} pixels */
  pan(pixels) {
    const slack = this.offsets[this.bands.length] - this.length;
    this.scroll = Math.max(0, Math.min(this.scroll + pixels, slack));
  }

  /** @param {number} place */
  pixelOf(place) {
    return interpolate(this.firstPlaces, this.offsets, place) - this.scroll;
  }

  /** @param {number} pixel */
  placeAt(pixel) {
    return interpolate(this.offsets, this.firstPlaces, pixel + this.scroll);
  }

  /**
   * Returns the first place that a pixel shows. A band's first pixel takes its first items too,
   * lest they tint the band before.
   * @param {number} pixel
   */
  firstPlaceAt(pixel) {
    if (pixel === 0) {
      return Math.floor(this.placeAt(0));
    }
    const at = segmentOf(this.offsets, this.scroll + pixel + 0.5);
    const opensBand = this.offsets[at] > this.scroll + pixel - 0.5;
    return opensBand ? this.firstPlaces[at] : Math.floor(this.placeAt(pixel + 0.5));
  }

  /** Yields the bands in view: the places that each has, and the pixels that it takes. */
  *visibleBands() {
    for (let at = segmentOf(this.offsets, this.scroll); at < this.bands.length; at++) {
      const start = this.offsets[at] - this.scroll;
      if (start >= this.length) {
        return;
      }
      const end = this.offsets[at + 1] - this.scroll;
      const band = this.bands[at];
      yield { band, first: this.firstPlaces[at], size: this.sizes[band], start, end };
    }
  }

  /** @param {number} size */
  #weight(size) {
    return this.folded ? Math.sqrt(size) : size;
  }

  /**
   * @param {number} at
   * @param {number} scale
   */
  #bandLength(at, scale) {
    const size = this.sizes[this.bands[at]];
    return Math.min(size * this.cell, scale * this.#weight(size));
  }

  /** @param {number} scale */
  #setScale(scale) {
    this.scale = Math.max(this.leastScale, Math.min(scale, this.fullScale));
    for (let at = 0; at < this.bands.length; at++) {
      this.offsets[at + 1] = this.offsets[at] + this.#bandLength(at, this.scale);
    }
  }

  /**
   * Finds by bisection the least scale at which the first bands fill a length.
   * @param {number} bands
   * @param {number} length
   */
  #scaleThatFits(bands, length) {
    let low = 0;
    let high = this.fullScale;
    while (high - low > high * 1e-6) {
      const middle = (low + high) / 2;
      let total = 0;
      for (let at = 0; at < bands; at++) {
        total += this.#bandLength(at, middle);
      }
      [low, high] = total < length ? [middle, high] : [low, middle];
    }
    return high;
  }
}

/**
 * Returns the index of the two neighbouring edges between which a value lies.
 * @param {ArrayLike<number>} edges ascending
 * @param {number} value
 */
function segmentOf(edges, value) {
  let low = 0;
  let high = edges.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    [low, high] = edges[middle] <= value ? [middle, high] : [low, middle - 1];
  }
  return low;
}

/**
 * @param {ArrayLike<number>} from
 * @param {ArrayLike<number>} to
 * @param {number} value
 */
function interpolate(from, to, value) {
  const at = segmentOf(from, value);
  const share = (value - from[at]) / (from[at + 1] - from[at]);
  return to[at] + Math.max(0, Math.min(1, share)) * (to[at + 1] - to[at]);
}
