// The loading screen: its progress, a download that stalls, and a failure.

import { explain, fetchLanguage, say, useLanguage } from "./language.js";
import { offerReload, patience } from "./retry.js";
import { isUnstyled } from "./support.js";

/** The milliseconds between moves of the bar. Each costs a frame, on the thread that also unpacks the program. */
const progressInterval = 200;

const byID = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Takes over from the words that show if this script never comes.
 * @param {string} language If its catalogue cannot be had, the program tries again and reports that.
 */
export function createLoadingScreen(language) {
  const loading = byID("loading");
  byID("no-script").remove();
  offerReload();
  loading.classList.remove("unstarted");

  let stall = 0;
  const endStall = () => {
    clearTimeout(stall);
    loading.classList.remove("stalled");
    byID("failure").replaceChildren();
  };
  const watchForStall = () => {
    endStall();
    stall = setTimeout(() => {
      loading.classList.add("stalled");
      byID("failure").textContent = say("The download has stalled. Check the connection, or wait a little longer.");
    }, patience);
  };
  watchForStall();

  let received = 0, nextShowing = 0, waiting = true;
  const showProgress = () => {
    nextShowing = 0;
    /** @type {HTMLProgressElement} */ (byID("progress")).value = received;
    if (waiting) watchForStall();
  };
  const stopWaiting = () => {
    waiting = false;
    endStall();
  };

  return {
    translated: fetchLanguage(language).catch(() => {}).then(() => {
      useLanguage(language);
      byID("progress").setAttribute("aria-label", say("Loading Graywalk"));
      byID("unloaded").textContent = say("Graywalk had not loaded when this was printed. Scroll to it, and print again.");
      byID("try-again").textContent = say("Try again");
    }),
    /** @param {number} bytes Of the program, so far. */
    advance(bytes) {
      received = bytes;
      nextShowing ||= setTimeout(showProgress, progressInterval);
    },
    arrived: stopWaiting,
    hide: () => void (loading.hidden = true),
    /** @param {unknown} cause */
    fail(cause) {
      stopWaiting();
      byID("progress").hidden = true;
      if (isUnstyled()) byID("still").hidden = true; // It would be black, and push the message out of sight.
      Object.assign(loading, { hidden: false, className: "failed" });
      byID("failure").textContent = say("Graywalk cannot run: {reason}", { reason: explain(cause) });
    },
  };
}
