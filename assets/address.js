// Writes the page's address. The entries of the history that grow from one link are a visit.
/* exported createAddress */
"use strict";

/** @returns {Address} */
function createAddress() {
  /** @type {number | undefined} It outlasts a reload, as the entries do. */
  let visit = history.state?.visit;
  /** The program hears of a link a moment after it is followed, and must not write over it meanwhile. */
  let known = location.hash;
  addEventListener("hashchange", () => void (known = location.hash));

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
    known = location.hash;
  };

  const holds = (/** @type {string} */ fragment) => visit !== undefined && location.hash.slice(1) === fragment;

  return {
    holds,
    replace(fragment) {
      if (location.hash === known && known.slice(1) !== fragment) write("replaceState", history.state, fragment);
    },
    push(left, fragment) {
      if (!holds(left)) write("replaceState", { visit: visit ??= Math.random() }, left);
      write("pushState", { visit }, fragment);
    },
    arrive() {
      const before = visit;
      visit = history.state?.visit;
      const returned = visit !== undefined && visit === before;
      if (returned) known = location.hash;
      return returned;
    },
  };
}
