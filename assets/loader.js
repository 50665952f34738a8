// Starts the page: the first screen or a progress bar, then the program or the reason why not.
/* global Go, createHost, explain, fetchLanguage, findProgram, instantiateProgram, keepEarlyInput, keepOriginal */
/* global peekAtLink, publishAPI, say, showFirstScreen, showStillPictures, tellParent, trouble, useLanguage, watchPopovers */
"use strict";

/**
 * @template T
 * @returns {{promise: Promise<T>, resolve: (value: T) => void, reject: (error: unknown) => void}}
 */
function deferred() {
  /** @type {any} */
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  result.promise.catch(() => {}); // The page shows a failure, whether or not a script awaits it.
  return result;
}

/**
 * Puts the loading screen into the link's language. If that fails, the program tries again and reports it.
 * @param {string} tag
 */
async function translateLoading(tag) {
  await fetchLanguage(tag).catch(() => {});
  useLanguage(tag);
  document.getElementById("progress")?.setAttribute("aria-label", say("Loading Graywalk"));
  document.getElementById("unloaded")?.replaceChildren(say("Graywalk had not loaded when this was printed. Scroll to it, and print again."));
}

async function load() {
  const opened = /** @type {ReturnType<typeof deferred<Program>>} */ (deferred());
  const ready = /** @type {ReturnType<typeof deferred<void>>} */ (deferred());
  publishAPI(opened.promise, ready.promise);
  keepOriginal();
  const link = peekAtLink();
  const language = link.get("lang") ?? "en";
  const translated = translateLoading(language);
  const found = findProgram(); // It takes longest, so it goes first.
  const early = showFirstScreen(link) ? keepEarlyInput() : null;
  watchPopovers();
  const loading = /** @type {HTMLElement} */ (document.getElementById("loading"));
  const app = /** @type {HTMLElement} */ (document.getElementById("app"));
  try {
    const bytes = await found;
    const go = new Go(); // Its script comes after this one, since it throws in a browser that is too old.
    go.env = { GODEBUG: "gcstoptheworld=1", GOGC: "off" }; // See tuneCollector, in Go.
    const instance = await instantiateProgram(bytes, go.importObject);
    await translated;
    window.graywalkHost = createHost(language, (program, event, state, details) => {
      if (event === "opened") opened.resolve(program);
      if (event === "shown") loading.hidden = true;
      // The program is in the middle of a frame, so the events must wait for that to end.
      if (event === "ready") queueMicrotask(() => {
        early?.carryOut();
        ready.resolve();
      });
      if (state) tellParent(event, state, details);
    });
    early?.handOver();
    app.hidden = false;
    await go.run(instance);
    throw trouble("its program stopped. Reload the page to go on from the same place.");
  } catch (cause) {
    const error = new Error(`Graywalk cannot run: ${cause instanceof Error ? cause.message : cause}`, { cause });
    await translated;
    early?.handOver();
    if (early) showStillPictures(link);
    Object.assign(loading, { hidden: false, className: "failed" });
    app.hidden = true;
    /** @type {HTMLElement} */ (document.getElementById("failure")).textContent = say("Graywalk cannot run: {reason}", { reason: explain(cause) });
    opened.reject(error);
    ready.reject(error);
  }
}

load();
