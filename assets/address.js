// Writes the page's address. The entries of the history that grow from one link are a visit.
/* exported createAddress */
"use strict";

/** @returns {Address} */
function createAddress() {
  /** @type {number | undefined} It outlasts a reload, as the entries do. */
  let visit = history.state?.visit;

  /**
   * @param {"pushState" | "replaceState"} method
   * @param {unknown} state
   * @param {string} fragment
   */
  const write = (method, state, fragment) => {
    try {
      history[method](state, "", location.href.split("#")[0] + (fragment && `#${fragment}`));
    } catch {
      // A page in a sandbox may not change its address.
    }
  };

  const holds = (/** @type {string} */ fragment) => visit !== undefined && location.hash.slice(1) === fragment;

  return {
    holds,
    replace(fragment) {
      if (location.hash.slice(1) !== fragment) write("replaceState", history.state, fragment);
    },
    push(left, fragment) {
      if (!holds(left)) write("replaceState", { visit: visit ??= Math.random() }, left);
      write("pushState", { visit }, fragment);
    },
    arrive() {
      const before = visit;
      visit = history.state?.visit;
      return visit !== undefined && visit === before;
    },
  };
}
