// Zooming and moving the picture by buttons, mouse, fingers and keys.
import { find } from "./dom.js";

/** @import { Picture } from "./picture.js" */

const ZOOM_STEP = 2;
const KEY_STEP = 66;

/** @param {Picture} picture */
export function steer(picture) {
  const { canvas } = picture;
  /** @type {Record<string, () => void>} */
  const buttons = {
    "#zoom-in": () => picture.zoom(ZOOM_STEP),
    "#zoom-out": () => picture.zoom(1 / ZOOM_STEP),
    "#zoom-labels": () => picture.zoom(Infinity),
    "#zoom-fit": () => picture.zoom(0),
  };
  for (const [button, act] of Object.entries(buttons)) {
    find(button, HTMLButtonElement).addEventListener("click", act);
  }
  /** @type {Record<string, () => void>} */
  const keys = {
    "+": buttons["#zoom-in"],
    "=": buttons["#zoom-in"],
    "-": buttons["#zoom-out"],
    0: buttons["#zoom-fit"],
    ArrowLeft: () => picture.pan(-KEY_STEP, 0),
    ArrowRight: () => picture.pan(KEY_STEP, 0),
    ArrowUp: () => picture.pan(0, -KEY_STEP),
    ArrowDown: () => picture.pan(0, KEY_STEP),
  };
  canvas.addEventListener("keydown", (event) => {
    if (event.key in keys && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      keys[event.key]();
    }
  });
  canvas.addEventListener("dblclick", (event) =>
    picture.zoom(ZOOM_STEP ** 2, event.offsetX, event.offsetY),
  );
  // The plain wheel is left to scroll the page. A pinch on a touchpad comes as Ctrl and wheel.
  canvas.addEventListener("wheel", (event) => {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      const turn = Math.max(-1, Math.min(1, -event.deltaY / 50));
      picture.zoom(ZOOM_STEP ** turn, event.offsetX, event.offsetY);
    }
  });
  dragAndPinch(picture);
}

/** @param {Picture} picture */
function dragAndPinch(picture) {
  const { canvas } = picture;
  /** @type {Map<number, {x: number, y: number}>} */
  const pointers = new Map();
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
  });
  canvas.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));
  canvas.addEventListener("pointermove", (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) {
      return;
    }
    const after = { x: event.offsetX, y: event.offsetY };
    pointers.set(event.pointerId, after);
    const other = [...pointers.values()].find((point) => point !== after);
    if (other) {
      const [from, to] = [before, after].map(({ x, y }) => Math.hypot(x - other.x, y - other.y));
      picture.zoom((to + 1) / (from + 1), other.x, other.y);
    } else {
      picture.pan(before.x - after.x, before.y - after.y);
    }
  });
}
