// Ebitengine expects a page of its own, and a worker has none. These stand-ins lean on
// its internals, so they are all here, and web/e2e/painter_test.go depends on each.

/**
 * Call this before the program starts.
 * @param {OffscreenCanvas} canvas What Ebitengine gets when it makes a canvas.
 * @param {WebGL2RenderingContext} context Of that canvas.
 * @returns {() => Promise<void>} Lets Ebitengine draw one frame, and settles when it has.
 *   It draws its first unbidden, so call this once before it starts too.
 */
export function standInForPage(canvas, context) {
  const ignore = () => {};
  const element = () => ({ style: {}, appendChild: ignore });
  // Without addEventListener it cannot hear of a lost context, and reload the page.
  Object.assign(canvas, { style: {}, setAttribute: ignore, addEventListener: ignore });

  // It asks whether a buffer is one before it deletes it, which waits for the GPU.
  context.isBuffer = (buffer) => buffer !== null;

  // It starts each frame by erasing every pixel with a shader, which is slow, and a large
  // picture takes several frames. No other draw of its discards what is under it.
  const { blendFuncSeparate, drawElements } = context;
  let erasing = false;
  context.blendFuncSeparate = (source, destination, ...alphas) => {
    erasing = destination === context.ZERO;
    blendFuncSeparate.call(context, source, destination, ...alphas);
  };
  context.drawElements = (...args) => {
    if (!erasing) drawElements.apply(context, args);
  };

  /** @type {(() => void) | undefined} */
  let heldFrame;
  let drawn = ignore;

  Object.assign(self, {
    Document: class {
      get hidden() {
        return false;
      }
    },
    document: {
      head: element(),
      documentElement: element(),
      // It sizes its canvas from the body when it starts, and never again.
      body: { ...element(), clientWidth: canvas.width, clientHeight: canvas.height },
      createElement: (/** @type {string} */ tag) => (tag === "canvas" ? canvas : element()),
      hasFocus: () => true,
      addEventListener: ignore,
    },
    window: { addEventListener: ignore },
    screen: { width: canvas.width, height: canvas.height },
    // It would draw without pause. Asking for the next frame shows that one is done.
    requestAnimationFrame(/** @type {() => void} */ callback) {
      heldFrame = callback;
      drawn();
    },
  });
  Object.assign(navigator, { getGamepads: () => [] });

  return () => new Promise((resolve) => {
    drawn = resolve;
    heldFrame?.();
  });
}
