// Links in the prose that change a figure: pressing one applies its keys, and pointing at it previews them.

import { linkKeys } from "graywalk:site";

/** @typedef {HTMLElement & {drive(order: FigureOrder): void}} Driven */

/** @type {WeakMap<Driven, Element>} The phrase that each figure was last given. */
const pressed = new WeakMap();

/**
 * A link needs no attribute if it starts with one of Graywalk's keys, so Markdown can write one.
 * @param {EventTarget | null} target
 * @returns {HTMLAnchorElement | null}
 */
function phraseAt(target) {
  const link = target instanceof Element ? target.closest("a") : null;
  if (!link?.hash || !(link instanceof HTMLAnchorElement)) return null;
  const key = link.getAttribute("href")?.match(/^#([\w-]+)=/)?.[1] ?? "";
  return link.hasAttribute("data-graywalk") || linkKeys.includes(key) ? link : null;
}

/**
 * @param {HTMLAnchorElement} phrase
 * @returns {Driven | undefined} The one that it names, or else the nearest on the screen.
 */
function figureOf(phrase) {
  const all = /** @type {Driven[]} */ ([...document.querySelectorAll("graywalk-figure")]);
  const named = document.getElementById(phrase.dataset.graywalk ?? "");
  // Pandoc gives a figure's id to its image, or to what holds that.
  if (phrase.dataset.graywalk) return all.find((figure) => named?.contains(figure) || figure.contains(named));
  const from = phrase.getBoundingClientRect();
  const distance = (/** @type {Element} */ figure) => {
    const to = figure.getBoundingClientRect();
    return to.width ? Math.hypot(Math.max(0, to.left - from.right, from.left - to.right), Math.max(0, to.top - from.bottom, from.top - to.bottom)) : 1e9;
  };
  return all.sort((a, b) => distance(a) - distance(b))[0];
}

/**
 * Forgets a figure's phrase, or gives it another.
 * @param {Driven} figure
 * @param {Element} [phrase]
 */
export function setPhrase(figure, phrase) {
  pressed.get(figure)?.removeAttribute("aria-current");
  pressed.delete(figure);
  phrase?.setAttribute("aria-current", "true");
  if (phrase) pressed.set(figure, phrase);
}

export function watchPhrases() {
  /** @type {{phrase: Element, figure: Driven | undefined} | null} */
  let previewed = null;
  /** @param {EventTarget | null} target */
  function preview(target) {
    const phrase = phraseAt(target);
    if (phrase === (previewed?.phrase ?? null)) return;
    const before = previewed?.figure;
    previewed = phrase && { phrase, figure: figureOf(phrase) };
    if (before !== previewed?.figure) before?.drive({ do: "endPreview" });
    if (phrase) previewed?.figure?.drive({ do: "preview", keys: phrase.hash });
  }
  document.addEventListener("pointerout", (event) => event.relatedTarget || preview(null));
  document.addEventListener("pointerover", (event) => preview(event.pointerType === "touch" ? null : event.target));

  // Capturing keeps the link from a site's own scripts, which would scroll or turn a slide.
  addEventListener("click", (event) => {
    const phrase = phraseAt(event.target);
    const figure = phrase && figureOf(phrase);
    if (phrase?.dataset.graywalk && !figure) console.warn(`Graywalk: no figure has the id “${phrase.dataset.graywalk}”.`);
    if (!phrase || !figure) return;
    event.preventDefault();
    event.stopPropagation();
    const again = pressed.get(figure) === phrase;
    setPhrase(figure, again ? undefined : phrase);
    figure.drive({ do: "press", keys: again ? "" : phrase.hash });
    const { top, bottom, height } = figure.getBoundingClientRect();
    const behavior = matchMedia("(prefers-reduced-motion: reduce)").matches ? "instant" : "smooth";
    if (Math.min(bottom, innerHeight) - Math.max(top, 0) < Math.min(height, innerHeight) / 2) figure.scrollIntoView({ block: "nearest", behavior });
  }, { capture: true });

  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`:where(a[data-graywalk]) { text-decoration-style: dotted; }
    :where(a[data-graywalk], a[href^="#"][href*="="]):where([aria-current]) { background: #8883; border-radius: 0.15em; }
    @media print { a[data-graywalk] { color: inherit; text-decoration: none; background: none; } }`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}
