// Numbers and labels as a person reads and types them.

const GROUPED = new Intl.NumberFormat("en-US");

/** @param {number} value */
export function number(value) {
  return GROUPED.format(value);
}

/**
 * @param {number} amount
 * @param {string} noun
 */
export function count(amount, noun) {
  return `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/**
 * @param {string} label
 * @param {number} width
 */
export function shortened(label, width) {
  const letters = [...label];
  return letters.length <= width ? label : letters.slice(0, width - 1).join("") + "…";
}

/**
 * Returns text in the form in which searches compare it: without capitals and accents.
 * @param {string} text
 */
export function searchable(text) {
  return text.trim().toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
}
