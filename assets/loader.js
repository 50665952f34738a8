// Starts the page: a still picture and a progress bar, then the program or the reason why not.
/* global Go, createHost, findProgram, instantiateProgram, keepOriginal, peekAtLink, publishAPI, showStill, tellParent */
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

async function load() {
  const opened = /** @type {ReturnType<typeof deferred<Program>>} */ (deferred());
  const ready = /** @type {ReturnType<typeof deferred<void>>} */ (deferred());
  publishAPI(opened.promise, ready.promise);
  keepOriginal();
  showStill(peekAtLink());
  const loading = /** @type {HTMLElement} */ (document.getElementById("loading"));
  try {
    const bytes = await findProgram();
    const go = new Go(); // Its script comes after this one, since it throws in a browser that is too old.
    go.env = { GODEBUG: "gcstoptheworld=1" }; // See tuneCollector, in Go.
    const instance = await instantiateProgram(bytes, go.importObject);
    window.graywalkHost = createHost((program, event, state, details) => {
      if (event === "opened") opened.resolve(program);
      if (event === "shown") loading.hidden = true;
      if (event === "ready") ready.resolve();
      if (state) tellParent(event, state, details);
    });
    await go.run(instance);
    throw new Error("its program stopped. Reload the page to go on from the same place.");
  } catch (cause) {
    const error = new Error(`Graywalk cannot run: ${cause instanceof Error ? cause.message : cause}`, { cause });
    loading.hidden = false;
    loading.classList.add("failed");
    /** @type {HTMLElement} */ (document.getElementById("failure")).textContent = error.message;
    opened.reject(error);
    ready.reject(error);
  }
}

load();
