// Fetches a language's catalogue, and puts the scripts' own few messages into that language.

import { languages } from "graywalk:site";
import { unpack } from "./download.js";

/** @type {Map<string, string>} The catalogues that have come, as lang.Parse reads them in Go. */
const catalogues = new Map();
/** @type {Map<string, Promise<void>>} */
const catalogueRequests = new Map();
/** @type {Set<string>} The languages for which the browser may have kept a wrong answer. */
const failed = new Set();
let catalogue = "";

/**
 * Does nothing for English, or for a language that the site lacks.
 * @param {string} tag
 * @returns {Promise<void>}
 */
export function fetchLanguage(tag) {
  const file = languages.find((language) => language.tag === tag)?.file;
  const get = async (/** @type {string} */ url) => {
    const packed = document.getElementById(`language-${tag}`)?.textContent;
    const response = packed ? new Response(unpack(packed)) : await fetch(url, { cache: failed.has(tag) ? "reload" : "default" });
    const text = await response.text();
    if (!response.ok || !text.startsWith(`${tag}\t`)) {
      failed.add(tag);
      throw new Error(`the server has no catalogue for ${tag}`);
    }
    catalogues.set(tag, text);
  };
  if (file && !catalogues.has(tag) && !catalogueRequests.has(tag)) {
    catalogueRequests.set(tag, get(file).finally(() => catalogueRequests.delete(tag)));
  }
  return catalogueRequests.get(tag) ?? Promise.resolve();
}

/**
 * @param {string} tag
 * @returns {string} The catalogue. It is empty for English, and for one that has not come, which changes nothing.
 */
export function useLanguage(tag) {
  if (tag !== "en" && !catalogues.has(tag)) return "";
  catalogue = catalogues.get(tag) ?? "";
  Object.assign(document.documentElement, { lang: tag, dir: catalogue.split("\t", 2)[1] ?? "ltr" });
  return catalogue;
}

/**
 * @param {string} text
 * @param {Record<string, unknown>} values By the names of their slots.
 */
function fill(text, values) {
  return text.replace(/\{([a-z]+)\}/g, (_, name) => String(values[name]));
}

/**
 * @param {string} text It must be written out in the call, where it is found for translators.
 * @param {Record<string, unknown>} [values]
 */
export function say(text, values = {}) {
  return fill(catalogue.split(`\n${text}\t`, 2)[1]?.split("\n", 1)[0] ?? text, values);
}

/**
 * Returns an error whose message is in English, for programs, and which explain puts into the page's language.
 * @param {string} text As for say.
 * @param {Record<string, unknown>} [values]
 * @param {unknown} [cause]
 */
export function trouble(text, values = {}, cause) {
  return Object.assign(new Error(fill(text, values), { cause }), { explain: () => say(text, values) });
}

/**
 * @param {any} error
 * @returns {string}
 */
export function explain(error) {
  return error?.explain?.() ?? String(error?.message ?? error);
}
