// Turns the page, which reads without this, into one that can be explored.
import { offerSorting } from "./cards.js";
import { loadData } from "./data.js";
import { showDetails } from "./details.js";
import { find } from "./dom.js";
import { offerFilters } from "./exceptions.js";
import { steer } from "./gestures.js";
import { Picture } from "./picture.js";
import { offerSearch } from "./search.js";
import { selectOnClick } from "./selection.js";
import { nameCells } from "./tooltip.js";

/** @import { Data } from "./data.js" */
/** @import { Selection } from "./selection.js" */

/** @param {Data} data */
function explore(data) {
  document.body.classList.add("explorable");
  document.body.classList.toggle("complete", data.complete);
  const picture = new Picture(data);
  /** @param {Selection} selection */
  const select = (selection) => {
    picture.select(selection);
    showDetails(data, selection);
  };
  selectOnClick((selection) => {
    select(selection);
    find("#matrix .tools", HTMLElement).scrollIntoView();
  });
  find("#clear", HTMLButtonElement).addEventListener("click", () => select({}));
  addEventListener("keydown", (event) => event.key === "Escape" && select({}));
  const fold = find("#fold", HTMLInputElement);
  fold.addEventListener("change", () => picture.fold(fold.checked));
  steer(picture);
  nameCells(picture);
  offerSearch(data);
  offerSorting();
  offerFilters(data);
}

explore(await loadData());
