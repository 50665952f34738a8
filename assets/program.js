// Gets the page's program from wherever it is, or says why it cannot.
/* global checkBrowser, fetchProgram, trouble, unpackProgram */
/* exported findProgram, instantiateProgram, packedForms */
"use strict";

/** @returns {Promise<Response>} */
async function findProgram() {
  const packed = document.getElementById("program")?.textContent;
  checkBrowser();
  return packed ? unpackProgram(packed) : download("graywalk.wasm");
}

/** @returns {string[]} The packed forms that the site has of its programs. */
function packedForms() {
  return document.querySelector("meta[name=graywalk-packed]")?.getAttribute("content")?.split(" ") ?? [];
}

/**
 * @param {Response} program
 * @param {WebAssembly.Imports} imports
 * @returns {Promise<WebAssembly.Instance>}
 */
async function instantiateProgram(program, imports) {
  if (window.WritableStream) showProgress(program.clone());
  try {
    return (await WebAssembly.instantiateStreaming(program, imports)).instance;
  } catch (cause) {
    throw trouble("its program arrived damaged or cut short. Reload the page to try again.", {}, cause);
  }
}

/**
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function download(name) {
  if (location.protocol === "file:") {
    throw trouble("a browser will not load its program from a folder on disk. Open graywalk.html, which has everything in one file, or put this folder on a web server.");
  }
  const response = await fetchProgram(name, packedForms()).catch((cause) => {
    throw origin === "null"
      ? trouble("its program could not be downloaded into this sandboxed frame. Embed graywalk.html, which has everything in one file.", {}, cause)
      : trouble("its program could not be downloaded. Check the connection, then reload the page.", {}, cause);
  });
  if (!response.ok) throw trouble("the server answered {status} for {name}.", { status: response.status, name });
  return response;
}

/** @param {Response} response */
function showProgress(response) {
  const bar = /** @type {HTMLProgressElement} */ (document.getElementById("progress"));
  const counter = new WritableStream({ write: (chunk) => void (bar.value += chunk.length) });
  response.body?.pipeTo(counter).catch(() => {}); // Compiling reports a break.
}
