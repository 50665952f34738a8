// Shows as much of the first screen, which the builder has put into the page, as is true of the link.

import { unseenKeys } from "graywalk:site";
import { peekAtLink } from "./link.js";

/** Links gather these on their way, and the program ignores them. */
const trackingKey = /^(utm_\w+|fbclid|gclid|igshid|ref|source)$/;

/**
 * @param {Map<string, string>} link
 * @returns {boolean} Whether the whole screen shows. Otherwise its pictures may.
 */
export function showFirstScreen(link) {
  const app = /** @type {HTMLElement} */ (document.getElementById("app"));
  document.documentElement.dataset.theme = link.get("theme") ?? "auto";
  if (![...link.keys()].every((key) => unseenKeys.includes(key) || trackingKey.test(key))) {
    showStillPictures(link);
    return false;
  }
  for (const element of /** @type {NodeListOf<HTMLElement>} */ (app.querySelectorAll("[data-style]"))) {
    element.style.cssText = element.dataset.style ?? "";
  }
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) {
    document.getElementById("play")?.replaceWith(/** @type {HTMLTemplateElement} */ (document.getElementById("at-rest")).content);
  }
  document.getElementById("loading")?.classList.add("aside");
  app.hidden = false;
  return true;
}

/**
 * Moves the first screen's pictures to the loading screen, if they are those that the link asks for.
 * @param {Map<string, string>} link
 */
export function showStillPictures(link) {
  const app = /** @type {HTMLElement} */ (document.getElementById("app"));
  const all = new Map([...app.querySelectorAll(".picture > .roomy")].map((picture) => [picture.closest("section")?.id, picture]));
  const views = [...new Set(link.get("view")?.match(/[^\s,]+/g) ?? all.keys())];
  const agrees = [...peekAtLink(app.dataset.shows)].every(([key, value]) => (link.get(key) ?? value) === value);
  if (all.size === 0 || !agrees || !views.every((view) => all.has(view))) return;
  const still = /** @type {HTMLElement} */ (document.getElementById("still"));
  for (const view of views) {
    const picture = /** @type {SVGElement} */ (all.get(view));
    Object.assign(picture, { role: "img", ariaLabel: picture.parentElement?.ariaLabel }).dataset.view = view;
    still.append(picture);
  }
  still.hidden = false;
}
