// window.graywalk, and the same methods by postMessage. The Go program does the work;
// calls made early wait for it.

import { apiMethods } from "graywalk:site";
import { fetchLanguage } from "./language.js";

/** @typedef {(method: string, args: unknown[]) => Promise<any>} Call */

/**
 * @param {Promise<Program>} opened Settles when the program can take calls.
 * @param {Promise<void>} ready
 */
export function publishAPI(opened, ready) {
  /** @type {Promise<unknown>} */
  let lastChange = Promise.resolve();

  /** @type {Call} */
  async function call(method, args) {
    if (method === "ready") return ready;
    // A copy is plain data: no getter can throw inside the program. A browser that
    // cannot make one has no program either, and hears that instead.
    const copy = window.structuredClone?.(args);
    const run = async () => {
      const program = await opened;
      return new Promise((resolve, reject) => program.call(method, copy, resolve, reject));
    };
    if (method !== "setState") return run();
    // Changes apply in order, though one of them may start a search.
    const change = async () => {
      const state = await run();
      await fetchLanguage(state.lang).catch(() => {}); // The page says if that fails.
      return state;
    };
    return (lastChange = lastChange.then(change, change));
  }

  window.graywalk = {
    ready,
    ...Object.fromEntries(apiMethods.map((method) => [method, (/** @type {unknown[]} */ ...args) => call(method, args)])),
  };
  if (parent !== window) {
    answerParent(call);
    followSlides(call);
  }
}

/**
 * Messages go to any origin, as a sandboxed parent has none. They hold only what
 * the parent could have put in the link, and the work done on that.
 * @param {object} message
 */
function postToParent(message) {
  if (parent !== window) parent.postMessage({ graywalk: 1, ...message }, "*");
}

/**
 * @param {string} event
 * @param {object} state
 * @param {object} [details]
 */
export function tellParent(event, state, details) {
  postToParent({ event, state, ...details });
}

/** @param {Call} call */
function answerParent(call) {
  addEventListener("message", async ({ source, data }) => {
    // Answering an answer could go on for ever.
    if (source !== parent || data?.graywalk !== 1 || "result" in data || "error" in data || "event" in data) return;
    const { id, method, args = [] } = data;
    try {
      if (typeof method !== "string" || !Array.isArray(args)) throw new Error("a call needs a method's name, and its args as an array");
      postToParent({ id, result: await call(method, args) });
    } catch (error) {
      postToParent({ id, error: error instanceof Error ? error.message : String(error) });
    }
  });
}

/**
 * Rests while reveal.js shows another slide, and goes on when this one returns.
 * @param {Call} call
 */
function followSlides(call) {
  /** @type {Promise<object | void>} What to restore, while stopped. */
  let stopped = Promise.resolve();
  const stop = async (/** @type {object | void} */ already) => {
    const { play, spin } = await call("getState", []);
    await call("setState", [{ play: false, spin: false }]);
    return play || spin ? { play, spin } : already;
  };
  const start = async (/** @type {object | void} */ motion) => {
    if (motion) await call("setState", [motion]);
  };
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || (data !== "slide:stop" && data !== "slide:start")) return;
    stopped = stopped.then(data === "slide:stop" ? stop : start).catch(() => {}); // A failed page has nothing to stop.
  });
}
