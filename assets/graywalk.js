// Starts the page: the first screen or a progress bar, then the program or the reason why not.

import { publishAPI, tellParent } from "./api.js";
import { keepEarlyInput } from "./early-input.js";
import { serveFigures } from "./figure/frame.js";
import { frameName } from "./figure/protocol.js";
import { keepOriginal } from "./files.js";
import { showFirstScreen, showStillPictures } from "./first-screen.js";
import { watchPopovers } from "./focus.js";
import { createHost } from "./host.js";
import { trouble } from "./language.js";
import { peekAtLink } from "./link.js";
import { createLoadingScreen } from "./loading.js";
import { findProgram, instantiate } from "./program.js";
import { checkStyles } from "./support.js";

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
  const link = peekAtLink();
  const language = link.get("lang") ?? "en";
  const loading = createLoadingScreen(language);
  const found = findProgram(loading.advance); // It takes longest, so it goes first.
  const early = showFirstScreen(link) ? keepEarlyInput() : null;
  watchPopovers();
  const app = /** @type {HTMLElement} */ (document.getElementById("app"));
  try {
    const [compiled] = await Promise.all([found, checkStyles()]);
    const run = await instantiate(compiled);
    await loading.translated;
    loading.arrived();
    window.graywalkHost = createHost(language, (program, event, state, details) => {
      if (event === "opened") opened.resolve(program);
      if (event === "shown") loading.hide();
      // The program is in the middle of a frame, so the events must wait for that to end.
      if (event === "ready") queueMicrotask(() => {
        early?.carryOut();
        ready.resolve();
      });
      if (state) tellParent(event, state, details);
    });
    early?.handOver();
    app.hidden = false;
    await run();
    throw trouble("its program stopped. Reload the page to go on from the same place.");
  } catch (cause) {
    const error = new Error(`Graywalk cannot run: ${cause instanceof Error ? cause.message : cause}`, { cause });
    await loading.translated;
    early?.handOver();
    if (early) showStillPictures(link);
    app.hidden = true;
    loading.fail(cause);
    opened.reject(error);
    ready.reject(error);
  }
}

if (window.name === frameName && parent !== window) serveFigures();
else load();
