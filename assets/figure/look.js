// How a figure looks: its styles, its picture, and the colours that it takes from the page.

import { paletteSheet } from "graywalk:site";

// A change of the page's colours shows as a transition of the text's.
const styles = `
:host { display: block; margin-block: 1em; text-align: center; break-inside: avoid; }
:host([hidden]), [hidden] { display: none !important; }
.themed { position: relative; transition: color 1ms; }
::slotted(*) { max-width: 100%; }
.picture { position: relative; margin-inline: auto; max-width: 100%; border-radius: 0.4rem; direction: ltr; isolation: isolate;
  touch-action: pan-y; user-select: none; -webkit-user-select: none; -webkit-tap-highlight-color: transparent; }
.picture:focus-visible { outline: 2px solid var(--bit0); }
.any-way { touch-action: none; }
.grabbable { cursor: grab; }
.pointing { cursor: pointer; }
svg { display: block; width: 100%; height: auto; pointer-events: none; font: initial; letter-spacing: normal; text-transform: none; }
svg.former { position: absolute; inset: 0; height: 100%; mix-blend-mode: plus-lighter; }
progress { position: absolute; inset: auto 30% 0; width: 40%; }
p { margin: 0.3em; color: var(--alarm-text); font-size: 0.85em; overflow-wrap: anywhere; }
p:empty { margin: 0; }
.outdated svg { visibility: hidden; }
.outdated:not([hidden]) ~ p { position: absolute; inset: 0; align-content: center; }
@media print { .picture { --paper: #fff !important; outline: none !important; } svg.former, progress { display: none; } }
`;

const sheet = new CSSStyleSheet();
sheet.replaceSync(paletteSheet.replaceAll(":root", ".themed") + styles);

const fadeTime = 250; // milliseconds

/**
 * @param {ShadowRoot} root
 * @param {HTMLElement} host
 */
export function createLook(root, host) {
  root.adoptedStyleSheets = [sheet];
  root.innerHTML = `<div class="themed"><slot></slot><div class="picture" role="img" tabindex="0" hidden><svg></svg></div>` +
    `<progress hidden></progress><p role="status"></p></div>`;
  const themed = /** @type {HTMLElement} */ (root.firstChild);
  const [poster, picture, progress, failure] = /** @type {HTMLElement[]} */ ([...themed.children]);
  const svg = /** @type {SVGSVGElement} */ (picture.firstChild);
  /** @type {string[]} */
  let shown = [];

  function followTheme() {
    const [red, green, blue] = channelsOf(getComputedStyle(host).color);
    themed.dataset.theme = 0.3 * red + 0.6 * green + 0.1 * blue > 140 ? "dark" : "light";
    let paper = "Canvas";
    for (let around = /** @type {Element | null} */ (host); around && paper === "Canvas"; around = around.parentElement) {
      const { backgroundColor } = getComputedStyle(around);
      if (channelsOf(backgroundColor)[3] > 200) paper = backgroundColor;
    }
    picture.style.setProperty("--paper", paper);
  }
  themed.addEventListener("transitionend", followTheme);

  function fadeFromShown() {
    picture.querySelector(".former")?.remove();
    const former = picture.appendChild(/** @type {Element} */ (svg.cloneNode(true)));
    former.classList.add("former");
    former.animate({ opacity: [1, 0] }, { duration: fadeTime, fill: "forwards" }).onfinish = () => former.remove();
    svg.animate({ opacity: [0, 1] }, fadeTime);
  }

  return {
    picture,
    followTheme,
    /**
     * @param {{clientX: number, clientY: number}} event
     * @returns {{x: number, y: number}} In the units of the picture.
     */
    locate({ clientX, clientY }) {
      const box = svg.getBoundingClientRect();
      const scale = svg.viewBox.baseVal.width / box.width;
      return { x: (clientX - box.x) * scale, y: (clientY - box.y) * scale };
    },
    /** @param {FigurePicture} next */
    show({ layers, width, height, fades, description, language, manner }) {
      if (fades && shown.length > 0 && !matchMedia("(prefers-reduced-motion: reduce)").matches) fadeFromShown();
      while (svg.children.length > layers.length) svg.lastChild?.remove();
      layers.forEach((markup, i) => {
        const layer = svg.children[i] ?? svg.appendChild(document.createElementNS(svg.namespaceURI, "g"));
        if (markup !== shown[i]) layer.innerHTML = markup;
      });
      shown = layers;
      svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
      picture.style.width = `${width}px`;
      Object.assign(picture, { className: manner, lang: language, hidden: false });
      picture.setAttribute("aria-label", description);
      [poster.hidden, progress.hidden, failure.textContent] = [true, true, ""];
    },
    /** @type {(value: number, work: string) => void} */
    showProgress(value, work) {
      Object.assign(progress, { value, title: work, hidden: false });
    },
    /**
     * @param {string} message
     * @param {boolean} outdated Whether any picture is now of another state. It then keeps only its room.
     */
    showFailure(message, outdated) {
      picture.classList.toggle("outdated", outdated);
      [progress.hidden, failure.textContent] = [true, message];
    },
  };
}

const swatch = document.createElement("canvas").getContext("2d", { willReadFrequently: true });

/**
 * @param {string} colour In any of the notations of CSS.
 * @returns {ArrayLike<number> & Iterable<number>} Its red, green, blue and opacity, up to 255.
 */
function channelsOf(colour) {
  if (!swatch) return [0, 0, 0, 0];
  swatch.clearRect(0, 0, 1, 1);
  swatch.fillStyle = colour;
  swatch.fillRect(0, 0, 1, 1);
  return swatch.getImageData(0, 0, 1, 1).data;
}
