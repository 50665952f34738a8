// Writes the page's address. The entries of the history that grow from one link are a visit.

/**
 * @param {WorkStorage} storage has each visit's latest fragment, since its earlier entries lack the later work
 * @returns {Address}
 */
export function createAddress(storage) {
  /** @type {number | undefined} It outlasts a reload, as the entries do. */
  let visit = history.state?.visit;
  /** The program hears of a link a moment after it is followed, and must not write over it meanwhile. */
  let known = location.hash;
  addEventListener("hashchange", () => void (known = location.hash));

  const slot = () => `graywalk-visit:${visit}`;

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

  const latest = () => {
    const kept = visit === undefined ? "" : storage.load(slot());
    return kept === "#" ? "" : kept || location.hash; // An empty text is never stored.
  };

  return {
    holds,
    replace(fragment) {
      if (location.hash !== known) return;
      if (known.slice(1) !== fragment) write("replaceState", history.state, fragment);
      if (visit !== undefined) storage.save(slot(), location.hash || "#");
    },
    push(left, fragment) {
      if (!holds(left)) write("replaceState", { visit: visit ??= Math.random() }, left);
      write("pushState", { visit }, fragment);
      storage.save(slot(), location.hash || "#");
    },
    latest,
    arrive() {
      const before = visit;
      visit = history.state?.visit;
      const returned = visit !== undefined && visit === before;
      if (returned || latest() !== location.hash) known = location.hash;
      return returned;
    },
  };
}
