// The page's end of the painter: it starts and ends the worker, and carries frames
// to and fro. The Go program decides when it is wanted.

import { painterFile, workerFile } from "graywalk:site";
import { documentParsed } from "./files.js";
import { packings } from "./program.js";

/** How long a page may be out of sight, in milliseconds, before it gives its worker back. */
const painterGrace = 20_000;

/**
 * @param {() => void} onStatus Called when the status has changed by itself.
 * @returns {Painter}
 */
export function createPainter(onStatus) {
  /** @type {Worker | undefined} */
  let worker;
  /** @type {Painting[][]} */
  const finished = [];
  let leaving = 0;

  /** @param {Painter["status"]} status */
  function end(status) {
    if (worker) worker.onmessage = worker.onerror = worker.onmessageerror = null;
    worker?.terminate();
    worker = undefined;
    for (const { bitmap } of finished.splice(0).flat()) bitmap.close();
    painter.status = status;
    onStatus();
  }

  /** @param {MessageEvent<FromWorker>} event */
  function hear({ data }) {
    if ("failure" in data) {
      painter.fail(data.failure);
    } else if ("paintings" in data) {
      finished.push(data.paintings);
    } else {
      painter.status = "ready";
      onStatus();
    }
  }

  async function launch() {
    await documentParsed(); // The single file has the painter last.
    if (painter.status !== "starting" || worker) return;
    const { script, program } = findPainter();
    worker = new Worker(script);
    worker.onmessage = hear;
    worker.onerror = worker.onmessageerror = (/** @type {Event} */ event) => {
      event.preventDefault();
      painter.fail(event instanceof ErrorEvent ? event.message : "its worker could not run");
    };
    worker.postMessage(program);
  }

  /** @type {Painter} */
  const painter = {
    status: "idle",
    start() {
      painter.status = "starting";
      launch().catch((error) => painter.fail(error.message));
    },
    fail(reason) {
      console.info(`Graywalk is drawing in SVG, without its painter: ${reason}`);
      end("failed");
    },
    setHidden(hidden) {
      clearTimeout(leaving);
      if (hidden) leaving = setTimeout(() => painter.status === "failed" || end("idle"), painterGrace);
    },
    send: (orders) => worker?.postMessage({ orders }, orders.flatMap((order) => order.batches.map((batch) => batch.buffer))),
    take: () => finished.shift(),
  };
  return painter;
}

/** @type {string | undefined} */
let workerBlob;

/**
 * @returns {{script: string, program: ToWorker}} The worker's address, and the message
 *   that tells it where its program is. It throws if this page cannot have a painter.
 */
function findPainter() {
  const features = ["Worker", "OffscreenCanvas", "WebGL2RenderingContext"];
  if (!features.every((name) => Reflect.get(window, name)) || !document.createElement("canvas").getContext("bitmaprenderer")) {
    throw new Error("this browser cannot use WebGL2 in a worker");
  }
  if (!document.getElementById("program")) {
    const program = { url: new URL(painterFile, document.baseURI).href, packings: packings() };
    return { script: workerFile, program };
  }
  const [source, packed] = ["painter-script", "painter-program"].map((id) => document.getElementById(id)?.textContent);
  if (!source || !packed) throw new Error("this is the small single file");
  workerBlob ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  return { script: workerBlob, program: { packed } };
}
