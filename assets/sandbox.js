// What a host may forbid a page that it frames or sandboxes.

/**
 * Nothing tells a page that a download was blocked, so it can only know that none will be.
 * @returns {boolean}
 */
export function mayBeSandboxed() {
  if (parent === window) return origin === "null" && location.protocol !== "file:";
  for (let inner = /** @type {Window} */ (window); inner !== inner.parent; inner = inner.parent) {
    // A frame of another origin keeps its element, and so its sandbox, to itself.
    if (inner.frameElement?.hasAttribute("sandbox") ?? true) return true;
  }
  return false;
}

/**
 * @param {string} url
 * @returns {boolean} Whether the tab was allowed. With "noopener" that could not be told.
 */
export function openTab(url) {
  let tab = null;
  try {
    tab = window.open(url, "_blank");
    if (tab) tab.opener = null;
  } catch {
    // Some browsers refuse by throwing, and a sandboxed tab cannot be touched.
  }
  return tab !== null;
}

/**
 * Sends a frame "stalled" if the Graywalk in it is long silent, and "ready" once it is not.
 * A host that forbids the frame says so to the console alone.
 * @param {HTMLIFrameElement} frame
 */
export function watchPreview(frame) {
  const patience = 4000;
  const watched = new WeakRef(frame); // It may be closed before it has said anything.
  const tell = (/** @type {string} */ type) => watched.deref()?.dispatchEvent(new Event(type));
  const timer = setTimeout(tell, patience, "stalled");
  addEventListener("message", function hear({ source, data }) {
    const preview = watched.deref();
    if (preview?.isConnected && (source !== preview.contentWindow || data?.graywalk !== 1)) return;
    clearTimeout(timer);
    removeEventListener("message", hear);
    tell("ready");
  });
}
