// Makes a PNG, or pixels, of one of the program's SVG figures. Loading that as an image
// would be simpler, but a strict Content-Security-Policy forbids it.

import { trouble } from "./language.js";

/**
 * @param {string} markup As package render/svg writes it.
 * @returns {Promise<Blob>}
 */
export function rasterise(markup) {
  // Phones refuse a larger canvas.
  const { canvas } = paintFigure(markup, (width, height) => Math.min(Math.max(4, 2400 / width), 4096 / Math.max(width, height)));
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(trouble("the browser could not make the PNG")))));
}

/** @param {string} markup */
export function pixelsOf(markup) {
  const context = paintFigure(markup, () => 1);
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height).data;
}

/**
 * @param {string} markup
 * @param {(width: number, height: number) => number} scaleFor
 */
function paintFigure(markup, scaleFor) {
  const svg = new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
  const [width, height] = [numberOf(svg, "width"), numberOf(svg, "height")];
  const scale = scaleFor(width, height);
  const canvas = Object.assign(document.createElement("canvas"), { width: Math.round(width * scale), height: Math.round(height * scale) });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { willReadFrequently: true }));
  context.scale(scale, scale);
  context.lineCap = context.lineJoin = "round";
  context.textRendering = "geometricPrecision"; // Otherwise letters are spaced for their size before scaling.
  for (const element of svg.querySelectorAll("path, circle, rect, text")) {
    (element.localName === "text" ? paintText : paintShape)(context, element);
  }
  return context;
}

/**
 * @param {Element} element
 * @param {string} name
 */
function numberOf(element, name) {
  return Number(element.getAttribute(name));
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Element} shape Either filled or stroked.
 */
function paintShape(context, shape) {
  const at = (/** @type {string} */ name) => numberOf(shape, name);
  const path = new Path2D(shape.getAttribute("d") ?? "");
  if (shape.localName === "circle") path.arc(at("cx"), at("cy"), at("r"), 0, 2 * Math.PI);
  if (shape.localName === "rect") path.roundRect(at("x"), at("y"), at("width"), at("height"), at("rx"));
  const paint = shape.hasAttribute("stroke") ? "stroke" : "fill";
  context.globalAlpha = Number(shape.getAttribute(`${paint}-opacity`) ?? 1);
  context[`${paint}Style`] = shape.getAttribute(paint) ?? "";
  context.lineWidth = at("stroke-width");
  context[paint](path);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Element} text Whose spans are underlined digits.
 */
function paintText(context, text) {
  let [x, y] = [0, numberOf(text, "y")];
  const runs = [...text.childNodes].map((node) => {
    const span = node instanceof Element ? node : text;
    const inherited = (/** @type {string} */ name) => span.closest(`[${name}]`)?.getAttribute(name) ?? "";
    const [words, size] = [node.textContent ?? "", Number(inherited("font-size"))];
    const font = (context.font = `${inherited("font-style")} ${inherited("font-weight")} ${size}px ${inherited("font-family")}`);
    const run = {
      words, size, font, fill: inherited("fill"), underlined: span.hasAttribute("text-decoration"),
      x: x + numberOf(span, "dx"), y: y + numberOf(span, "dy"), width: context.measureText(words).width,
    };
    [x, y] = [run.x + run.width, run.y];
    return run;
  });
  const anchor = text.closest("[text-anchor]")?.getAttribute("text-anchor") ?? "";
  const left = numberOf(text, "x") - x * ["start", "middle", "end"].indexOf(anchor) / 2;
  context.globalAlpha = 1;
  for (const run of runs) {
    Object.assign(context, { font: run.font, fillStyle: run.fill });
    context.fillText(run.words, left + run.x, run.y);
    if (run.underlined) context.fillRect(left + run.x, run.y + 0.08 * run.size, run.width, run.size / 12);
  }
}
