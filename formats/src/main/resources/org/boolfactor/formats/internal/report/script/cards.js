// Sorts the factors' cards by the figures in their data attributes.
import { find } from "./dom.js";

export function offerSorting() {
  const choice = document.querySelector("#sort");
  if (!(choice instanceof HTMLSelectElement)) {
    return;
  }
  const first = find("#factors .cards", HTMLElement);
  const rest = document.querySelector("#factors details .cards");
  const shown = first.childElementCount;
  const cards = [...find("#factors", HTMLElement).querySelectorAll("article")];
  choice.addEventListener("change", () => {
    const [figure, direction] = choice.value.split(" ");
    /** @param {HTMLElement} card */
    const key = (card) => Number(card.dataset[figure] ?? 0) * (direction === "up" ? 1 : -1);
    const sorted = [...cards].sort((a, b) => key(a) - key(b));
    first.replaceChildren(...sorted.slice(0, shown));
    rest?.replaceChildren(...sorted.slice(shown));
  });
}
