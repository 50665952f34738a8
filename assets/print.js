// The sheet on which the program lays out a handout while the page is being printed.

import { trouble } from "./language.js";
import { mayBeSandboxed } from "./sandbox.js";

/** The part of both A4 and Letter that is inside the margins, in pixels. */
const sheet = { width: 680, height: 940 };

/** A handout's lengths are in rem, and its pictures in pixels, this many to the rem. */
const pixelsPerRem = 16;

/** A frame grows rather than shrink its handout below the first; below the second it is illegible. */
const comfortableScale = 0.75;
const leastScale = 0.55;

/** @param {Program} program */
export function watchPrinting(program) {
  // Some ways to print send the events, some change the medium, and most do both.
  const medium = matchMedia("print");
  let announced = false;
  const tell = () => program.setPrinting(announced || medium.matches);
  for (const type of ["beforeprint", "afterprint"]) {
    addEventListener(type, () => {
      announced = type === "beforeprint";
      tell();
    });
  }
  medium.addEventListener("change", tell);
  if (medium.matches) queueMicrotask(tell);
}

/** Opens the print dialog once the program has returned. A sandbox ignores that without a word. */
export async function printPage() {
  await null;
  let began = false;
  addEventListener("beforeprint", () => (began = true), { once: true });
  print();
  if (!began && mayBeSandboxed()) throw trouble("if no dialog opens, the host of this page blocks printing: use the browser's own Print");
}

/** @returns {Paper} */
export function createPaper() {
  const root = document.documentElement;
  const holder = Object.assign(document.createElement("div"), { id: "handout" });
  holder.classList.toggle("whole", parent === window);
  let restoreFrame = () => {};

  /** @param {Element} element */
  function sizeOf(element) {
    const { width, height } = element.getBoundingClientRect();
    const scale = pixelsPerRem / parseFloat(getComputedStyle(root).fontSize);
    return { width: Math.round(scale * width), height: Math.round(scale * height) };
  }

  /**
   * Lays the handout out to fill a frame once it is shrunk, and shrinks it no more than it must.
   * @param {number} mostHeight Of the frame. Pictures keep to the height that it has now.
   * @returns {{scale: number, height: number}}
   */
  function shrinkInto(mostHeight) {
    const inRem = (/** @type {string} */ name, /** @type {number} */ pixels) =>
      root.style.setProperty(`--handout-${name}`, String(pixels / pixelsPerRem));
    for (let scale = 1; ; scale *= 0.92) {
      inRem("width", Math.min(innerWidth, sheet.width) / scale);
      inRem("room", innerHeight / scale);
      const { height } = sizeOf(/** @type {Element} */ (holder.firstElementChild));
      inRem("height", height);
      if (scale * height <= mostHeight || scale < leastScale) return { scale, height: scale * height };
    }
  }

  function reset() {
    restoreFrame();
    restoreFrame = () => {};
    root.classList.remove("fitted");
  }

  return {
    open() {
      root.classList.add("printing");
      return document.body.appendChild(holder);
    },
    fit() {
      reset();
      if (parent === window || innerWidth * innerHeight === 0) return true;
      // No frame is split over sheets, so the handout has to fit this one.
      holder.classList.toggle("brief", innerWidth < 480 || innerHeight < 560);
      root.classList.add("fitted");
      const height = innerHeight;
      if (shrinkInto(height).scale >= comfortableScale) return true;
      const taller = shrinkInto(Math.max(height, sheet.height));
      const undo = taller.height > height && taller.scale >= leastScale && growFrame(taller.height);
      if (undo) restoreFrame = undo;
      return Boolean(undo) || shrinkInto(height).scale >= leastScale;
    },
    places: () => [...holder.querySelectorAll(".picture")].map((element) => ({ element, ...sizeOf(element) })),
    close() {
      reset();
      root.classList.remove("printing");
      holder.remove();
    },
  };
}

/**
 * Makes this page's frame taller, if the page around it allows that and makes room.
 * @param {number} height
 * @returns {(() => void) | undefined} What undoes it.
 */
function growFrame(height) {
  const frame = /** @type {HTMLElement | null} */ (window.frameElement);
  if (!frame) return undefined;
  const before = frame.style.height;
  const undo = () => void (frame.style.height = before);
  frame.style.height = `${Math.ceil(height)}px`;
  const bottom = frame.getBoundingClientRect().bottom;
  for (let box = frame.parentElement; box && box !== frame.ownerDocument.body; box = box.parentElement) {
    const around = box.getBoundingClientRect();
    if (box.clientHeight > 0 && around.bottom < bottom - 1) return undo();
  }
  return undo;
}
