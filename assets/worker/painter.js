// The painter's worker: shapes in, bitmaps out. On any failure it tells the page,
// which ends it and goes on in SVG.

import { Go } from "graywalk:go";
import { compile, fetchProgram, unpack } from "../download.js";
import { standInForPage } from "./ebitengine.js";

/** @typedef {(order: Order) => Promise<Painting>} Paint */

const contextLost = "the WebGL context was lost";

/** @param {unknown} cause */
function reportFailure(cause) {
  postMessage({ failure: cause instanceof Error ? cause.message : String(cause) });
}

/**
 * @param {ProgramSource} source
 * @returns {Promise<Paint>}
 */
async function startPainter(source) {
  const canvas = new OffscreenCanvas(16, 16);
  // The shaders smooth the edges, so the buffers that Ebitengine asks for would only cost
  // time. An opaque picture spares the browser blending it with the page.
  const context = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false, stencil: false });
  if (!context) throw new Error("this browser has no WebGL2 in a worker");
  canvas.addEventListener("webglcontextlost", () => reportFailure(contextLost));

  const go = new Go();
  const compiled = "packed" in source ? compile(unpack(source.packed)) : fetchProgram(source.url, source.packings);
  const instance = await WebAssembly.instantiate(await compiled, go.importObject);

  const drawFrame = standInForPage(canvas, context);
  const rehearsal = drawFrame();
  go.run(instance).then(() => reportFailure("its program stopped"), reportFailure);
  await rehearsal;
  const takeBitmap = await findWayToBitmap(canvas, context);

  return async (order) => {
    const scale = fitCanvas(canvas, context, order);
    clear(context, order.paper);
    for (const shapes of order.batches) {
      self.graywalkBatch = { ...order, shapes, scale };
      await drawFrame();
    }
    if (context.isContextLost()) throw new Error(contextLost);
    return { bitmap: await takeBitmap(), scale };
  };
}

/**
 * Transferring the canvas's pixels is quickest, but in some builds of WebKit gives a
 * black bitmap, so each way is tried on a known colour. That also waits for the driver
 * to compile the shaders, while SVG is still on show.
 * @param {OffscreenCanvas} canvas
 * @param {WebGL2RenderingContext} context
 * @returns {Promise<() => Promise<ImageBitmap>>}
 */
async function findWayToBitmap(canvas, context) {
  const probe = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  for (const take of [async () => canvas.transferToImageBitmap(), () => createImageBitmap(canvas)]) {
    canvas.width++; // as for a picture of a new size
    clear(context, [0, 1, 0]);
    const bitmap = await take();
    probe?.drawImage(bitmap, 0, 0);
    bitmap.close();
    // Not exactly, since a browser may add noise against fingerprinting.
    if ((probe?.getImageData(0, 0, 1, 1).data[1] ?? 0) > 128) return take;
  }
  throw new Error("this browser gives no picture of a canvas in a worker");
}

/**
 * @param {WebGL2RenderingContext} context
 * @param {Order["paper"]} colour
 */
function clear(context, colour) {
  context.disable(context.SCISSOR_TEST); // Ebitengine's, from its last picture
  context.clearColor(...colour, 1);
  context.clear(context.COLOR_BUFFER_BIT);
  context.enable(context.SCISSOR_TEST);
}

/**
 * Sizes the canvas for a picture. A GPU may give a smaller buffer than it is asked
 * for, perhaps of another shape; the picture is then drawn more coarsely.
 * @param {OffscreenCanvas} canvas
 * @param {WebGL2RenderingContext} context
 * @param {Order} order
 * @returns {number} The scale at which the picture fits.
 */
function fitCanvas(canvas, context, { width, height, scale }) {
  const resize = (/** @type {number} */ across, /** @type {number} */ down) => {
    if (canvas.width !== across) canvas.width = across;
    if (canvas.height !== down) canvas.height = down;
  };
  resize(Math.ceil(width * scale), Math.ceil(height * scale));
  const room = Math.min(context.drawingBufferWidth / canvas.width, context.drawingBufferHeight / canvas.height);
  if (!(room > 0)) throw new Error(contextLost);
  if (room >= 1) return scale;
  resize(Math.floor(canvas.width * room), Math.floor(canvas.height * room));
  return scale * room;
}

/** @type {Paint} */
let paint;
let lastTurn = Promise.resolve();

/** @param {ToWorker} message */
const answer = async (message) => {
  if (!("orders" in message)) {
    paint = await startPainter(message);
    postMessage({ ready: true });
    return;
  }
  const paintings = [];
  for (const order of message.orders) paintings.push(await paint(order));
  postMessage({ paintings }, paintings.map(({ bitmap }) => bitmap));
};

// There is one canvas, so each message waits its turn.
addEventListener("message", ({ data }) => {
  lastTurn = lastTurn.then(() => answer(data)).catch(reportFailure);
});
