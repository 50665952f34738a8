// What homework needs of the browser: its storage, the course system's API, and a package.

import { singleFileWith } from "./files.js";
import { zip } from "./zip.js";

/**
 * @param {"localStorage" | "sessionStorage"} kind In a sandbox even naming one throws.
 * @returns {WorkStorage}
 */
export function createStorage(kind) {
  // What is tried in Share's preview is no one's work, and need not last.
  if (window.frameElement?.id === "preview") return { load: () => "", save: () => true };
  return {
    load(name) {
      try {
        return window[kind].getItem(name) ?? "";
      } catch {
        return "";
      }
    },
    save(name, text) {
      try {
        if (text) window[kind].setItem(name, text);
        else window[kind].removeItem(name);
        return true;
      } catch {
        return false;
      }
    },
  };
}

/** Whether a security policy has forbidden the page to make requests. */
let probingForbidden = false;

/** Rejects if the page's own server, which is also the course system's, cannot be reached now. */
export async function probeServer() {
  const patience = 10_000;
  if (!navigator.onLine) throw new Error("the browser is offline");
  if (probingForbidden || !/^https?:$/.test(location.protocol)) return;
  const notePolicy = (/** @type {SecurityPolicyViolationEvent} */ event) => {
    probingForbidden ||= event.effectiveDirective === "connect-src";
  };
  addEventListener("securitypolicyviolation", notePolicy);
  try {
    const signal = AbortSignal.timeout?.(patience);
    const { status } = await fetch(location.href, { method: "HEAD", mode: "no-cors", cache: "no-store", signal });
    if (status >= 502) throw new Error(`the server answered ${status}`);
  } catch (error) {
    await new Promise((resolve) => setTimeout(resolve, 100)); // A violation is reported after the failure.
    if (!probingForbidden) throw error;
  } finally {
    removeEventListener("securitypolicyviolation", notePolicy);
  }
}

/** @type {any} Kept, since a frame that is being removed has lost its parent. */
let courseAPI;

/**
 * SCORM 1.2 puts the API on a window above this one, or above one that opened them.
 * @param {any} start
 * @param {number} openers How many more to follow.
 * @returns {any}
 */
function findCourseAPI(start, openers) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      if (frame.API?.LMSInitialize) return frame.API;
    } catch {
      // That window is of another origin.
    }
  }
  const opener = start.top?.opener;
  return opener && openers > 0 ? findCourseAPI(opener, openers - 1) : undefined;
}

/**
 * @param {string} method
 * @param {string[]} args
 */
export function callCourse(method, ...args) {
  try {
    courseAPI ??= findCourseAPI(window, 3);
    return String(courseAPI[method](...args) ?? "");
  } catch {
    return "";
  }
}

/**
 * @param {string} manifest
 * @param {string} link The keys to build in.
 * @returns {Promise<Blob>}
 */
export async function packageCourse(manifest, link) {
  return zip({ "imsmanifest.xml": manifest, "index.html": await singleFileWith(link, true) });
}
