// Says in a sentence what the browser or the page lacks, before any script trips over that.

import { trouble } from "./language.js";

export function checkBrowser() {
  checkWebAssembly();
  const needs = [
    "fetch", "Response", "TransformStream", "TextEncoder", "TextDecoder",
    "crypto.getRandomValues", "structuredClone", "MessageChannel", "ResizeObserver", "IntersectionObserver",
    "queueMicrotask", "Array.prototype.at", "HTMLDialogElement", "WeakRef",
  ];
  if (document.getElementById("program")) needs.push("DecompressionStream"); // The single file has no plain program.
  const lacking = needs.find((path) => !path.split(".").reduce((owner, name) => owner?.[name], /** @type {any} */ (window)));
  if (lacking) {
    throw trouble("this browser is too old, or has turned off a feature that the page needs ({feature}). Update it, or use a recent Firefox, Chrome, Edge or Safari.", { feature: lacking });
  }
}

export function isUnstyled() {
  return getComputedStyle(/** @type {HTMLElement} */ (document.getElementById("loading"))).position === "static";
}

/** It rejects if the page has no styles. WebKit runs a deferred script without waiting for those. */
export async function checkStyles() {
  if (isUnstyled() && document.readyState !== "complete") await new Promise((resolve) => addEventListener("load", resolve));
  if (isUnstyled()) {
    throw trouble("its style sheet has not arrived. Check the connection. If that does not help, a file is missing from this site.");
  }
}

function checkWebAssembly() {
  const emptyModule = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);
  try {
    new WebAssembly.Module(emptyModule);
  } catch (cause) {
    throw trouble("WebAssembly is turned off in this browser, or blocked by this site's security policy.", {}, cause);
  }
}
