// Files coming in and going out.

import { trouble } from "./language.js";

/**
 * @param {string} name
 * @param {Blob | Promise<Blob>} file
 */
export async function saveFile(name, file) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(await file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000); // Nothing says when the download has read it.
}

/** @returns {Promise<unknown>} Settles when all the page's markup has come. */
export async function documentParsed() {
  if (document.readyState !== "loading") return null;
  return new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
}

/** @type {string | undefined} The single file, up to the end of the page's script. */
let originalStart;

/** The single file cannot fetch itself, so it notes its markup before anything changes that. */
export function keepOriginal() {
  if (!document.getElementById("program")) return;
  originalStart = `<!doctype html>\n${document.documentElement.outerHTML.replace(/<\/body><\/html>$/, "")}`;
}

/** @param {boolean} small */
function singleFileName(small) {
  return small ? "graywalk-small.html" : "graywalk.html";
}

/**
 * @param {boolean} small Whether to leave the painter out.
 * @returns {Promise<string>}
 */
async function singleFile(small) {
  if (!originalStart) {
    const name = singleFileName(small);
    const page = await fetch(name).then((response) => (response.ok ? response.text() : null)).catch(() => null);
    if (!page) throw trouble("the single file, {name}, could not be fetched from this site", { name });
    return page;
  }
  await documentParsed();
  const painter = [...document.querySelectorAll("#painter-script, #painter-program")].map((part) => part.outerHTML);
  return small ? originalStart.replace(/(id="program"[^>]*data-small=")\w+/, "$1true") : originalStart + painter.join("");
}

/**
 * @param {string} link The keys to build in; they have no character to escape but "&".
 * @param {boolean} small
 */
export async function singleFileWith(link, small) {
  const page = await singleFile(small);
  return page.replace(/(<meta name="graywalk-link" content=")[^"]*/, (_, start) => start + link.replaceAll("&", "&amp;"));
}

/**
 * @param {string} link
 * @param {boolean} small
 */
export async function saveSelf(link, small) {
  await saveFile(singleFileName(small), new Blob([await singleFileWith(link, small)], { type: "text/html" }));
}

/**
 * Turns a file that the user opens or drops into a "file" event, since reading one
 * takes a promise. An element asks for files with data-most-bytes, and for all of several with data-many.
 */
export function watchFiles() {
  /** @param {Event} event */
  const receiver = (event) => (event.target instanceof Element ? event.target.closest("[data-most-bytes]") : null);

  /**
   * @param {Element} target
   * @param {FileList} files
   */
  async function deliver(target, files) {
    for (const file of target.hasAttribute("data-many") ? [...files] : [files[0]]) {
      // One byte past the limit is enough for the program to refuse it.
      const start = file.slice(0, Number(target.getAttribute("data-most-bytes")) + 1);
      const bytes = await start.arrayBuffer().then((buffer) => new Uint8Array(buffer), () => null);
      target.dispatchEvent(new CustomEvent("file", { detail: { name: file.name, bytes } }));
    }
  }

  addEventListener("change", (event) => {
    const target = receiver(event);
    const input = event.target;
    if (!target || !(input instanceof HTMLInputElement) || !input.files?.length) return;
    deliver(target, input.files);
    input.value = ""; // so that the same file can be opened again
  });

  // A drop anywhere on the page goes to the receiver; the browser would leave the page for it.
  for (const type of /** @type {const} */ (["dragover", "drop"])) {
    addEventListener(type, (event) => {
      const target = document.querySelector("[data-most-bytes]");
      if (!target || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop" && event.dataTransfer.files.length) deliver(target, event.dataTransfer.files);
    });
  }
}
