// Where the keyboard's focus goes, in the cases in which the browser would choose badly.

/**
 * A finger takes the focus from a field only after its tap, where a mouse does so as it goes down.
 * What was being typed would then be read after the tap, and would undo it.
 */
export function leaveFieldOnTouch() {
  addEventListener("pointerdown", ({ pointerType, target }) => {
    const field = document.activeElement;
    const onPicture = target instanceof Element && target.closest(".picture");
    if (pointerType !== "mouse" && onPicture && field instanceof HTMLTextAreaElement) field.blur();
  });
}

/** Closes a popover on Escape, when the pointer or the focus goes elsewhere, or when a choice in it is final. */
export function watchPopovers() {
  for (const [type, control] of [["click", "button"], ["change", "select"]]) {
    addEventListener(type, ({ target }) => {
      const popover = target instanceof Element ? target.closest(`.dismissing ${control}`)?.closest("details") : null;
      popover?.querySelector("summary")?.focus();
      popover?.removeAttribute("open");
    }, { capture: true });
  }
  for (const type of ["pointerdown", "focusin", "keydown"]) {
    addEventListener(type, (event) => {
      const escaped = event instanceof KeyboardEvent && event.key === "Escape";
      for (const popover of document.querySelectorAll("details.popover[open]")) {
        const inside = event.target instanceof Node && popover.contains(event.target);
        if (inside && escaped) popover.querySelector("summary")?.focus();
        if (!inside || escaped) popover.removeAttribute("open");
        // One Escape closes one thing.
        if (escaped) event.preventDefault();
      }
    }, { capture: true });
  }
}

/**
 * An embed is often in a slide show, whose keys stop working while the frame has the focus. So a drag
 * leaves the focus where it was, and an Escape that has nothing else to close gives it back.
 */
export function lendKeyboardToParent() {
  if (parent === window) return;
  const giveBack = () => {
    if (!document.querySelector(".embedded")) return;
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    parent.focus();
  };
  const leastDrag = 5; // pixels
  /** @type {PointerEvent | null} A press that has come from outside the frame. */
  let press = null;
  addEventListener("pointerdown", (event) => {
    const draggable = event.target instanceof Element && event.target.closest(".picture, [type=range]");
    press = draggable && !document.hasFocus() ? event : null;
  }, { capture: true });
  addEventListener("pointerup", ({ x, y }) => {
    if (press && Math.hypot(x - press.x, y - press.y) > leastDrag) giveBack();
  });
  addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !event.defaultPrevented && !document.querySelector("dialog[open]")) giveBack();
  });
}
