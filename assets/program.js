// Gets the page's program from wherever it is, or says why it cannot.

import { programFile } from "graywalk:site";
import { DownloadError, compile, fetchProgram, unpack } from "./download.js";
import { trouble } from "./language.js";
import { checkBrowser } from "./support.js";

/**
 * @param {(bytes: number) => void} onProgress
 * @returns {Promise<WebAssembly.Module>}
 */
export async function findProgram(onProgress) {
  const packed = document.getElementById("program")?.textContent;
  checkBrowser();
  if (!packed && location.protocol === "file:") {
    throw trouble("a browser will not load its program from a folder on disk. Open graywalk.html, which has everything in one file, or put this folder on a web server.");
  }
  try {
    return await (packed ? compile(unpack(packed), onProgress) : fetchProgram(programFile, packings(), onProgress));
  } catch (cause) {
    throw troubleOf(cause);
  }
}

/**
 * @param {WebAssembly.Module} compiled
 * @returns {Promise<() => Promise<void>>} What runs the program until it stops.
 */
export async function instantiate(compiled) {
  const { Go } = await import("graywalk:go"); // It throws in a browser that is too old, which has been told so by now.
  const go = new Go();
  go.env = { GODEBUG: "gcstoptheworld=1", GOGC: "off" }; // See tuneCollector, in Go.
  const instance = await WebAssembly.instantiate(compiled, go.importObject);
  return () => go.run(instance);
}

/** @returns {Packing[]} Those in which the site has its programs. */
export function packings() {
  const listed = document.querySelector("meta[name=graywalk-packed]")?.getAttribute("content") ?? "";
  return /** @type {Packing[]} */ (listed.match(/\w+/g) ?? []);
}

/** @param {unknown} cause */
function troubleOf(cause) {
  if (!(cause instanceof DownloadError)) return trouble("its program arrived damaged or cut short.", {}, cause);
  if (cause.status) return trouble("the server answered {status} for {name}.", { status: cause.status, name: programFile });
  return origin === "null"
    ? trouble("its program could not be downloaded into this sandboxed frame. Embed graywalk.html, which has everything in one file.", {}, cause)
    : trouble("its program could not be downloaded. Check the connection.", {}, cause);
}
