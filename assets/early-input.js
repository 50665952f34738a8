// Keeps what the user does on the first screen before the program has started, and then does it again.

import { pageKeys, pictureKeys } from "graywalk:site";
import { say } from "./language.js";

/**
 * The program replaces every element, so each is found again by a selector.
 * @param {Element} element
 */
function selectorOf(element) {
  return element.id ? `#${element.id}` : `#${element.closest("[id]")?.id} .picture`;
}

/** @returns {{handOver: () => void, carryOut: () => void}} Call the first just before the program starts. */
export function keepEarlyInput() {
  const listening = new AbortController();
  /** @type {{selector: string, act: (element: any) => void}[]} */
  const kept = [];

  /**
   * @param {Element} element
   * @param {(element: any) => void} act
   */
  function keep(element, act) {
    kept.push({ selector: element === document.body ? "body" : selectorOf(element), act });
    if (element.matches("button, input, select")) element.setAttribute("aria-busy", "true");
    document.getElementById("pending")?.replaceChildren(say("Graywalk is still loading, and will do that as soon as it has started."));
  }

  /**
   * @template {keyof WindowEventMap} Type
   * @param {Type} type
   * @param {(event: WindowEventMap[Type], target: HTMLElement) => void} handle
   */
  function listen(type, handle) {
    addEventListener(type, (event) => handle(event, /** @type {HTMLElement} */ (event.target)), { signal: listening.signal });
  }

  listen("click", ({ clientX, clientY }, target) => {
    const control = target.closest("button, .picture");
    if (control?.localName === "button") keep(control, (button) => button.click());
    else if (control) keep(control, (picture) => tap(picture, { clientX, clientY }));
  });
  listen("change", (_, target) => {
    const { value } = /** @type {HTMLInputElement} */ (target);
    keep(target, (field) => enter(field, value));
  });
  listen("keydown", (event, target) => {
    const { key, shiftKey } = event;
    const taken = pageKeys.includes(key) || pictureKeys.includes(key) && target.matches(".picture");
    const browsers = event.ctrlKey || event.metaKey || event.altKey || target.matches(key === " " ? "input, select, button, summary" : "input, select");
    if (!taken || browsers) return;
    event.preventDefault();
    keep(target, (element) => element.dispatchEvent(new KeyboardEvent("keydown", { key, shiftKey, bubbles: true, cancelable: true })));
  });

  return {
    handOver() {
      listening.abort();
      kept.push(...howThingsStand());
    },
    carryOut() {
      for (const { selector, act } of kept.splice(0)) {
        const element = document.querySelector(selector);
        if (element) act(element);
      }
    },
  };
}

/** @returns {{selector: string, act: (element: any) => void}[]} What restores an open menu, the focus and any typing. */
function howThingsStand() {
  /** @type {ReturnType<typeof howThingsStand>} */
  const acts = [...document.querySelectorAll("details[open]")]
    .map((menu) => ({ selector: selectorOf(menu), act: (again) => again.setAttribute("open", "") }));
  const focused = /** @type {HTMLInputElement | null} */ (document.activeElement);
  if (focused && focused !== document.body) {
    const typed = focused.type === "number" && !focused.ariaBusy && focused.value !== focused.defaultValue ? focused.value : "";
    acts.push({
      selector: selectorOf(focused),
      act(again) {
        again.focus({ preventScroll: true });
        if (typed) enter(again, typed);
      },
    });
  }
  return acts;
}

/**
 * @param {HTMLInputElement} field
 * @param {string} value
 */
function enter(field, value) {
  for (const type of ["input", "change"]) {
    field.value = value;
    field.dispatchEvent(new Event(type, { bubbles: true }));
  }
}

/**
 * @param {Element} picture
 * @param {PointerEventInit} place
 */
function tap(picture, place) {
  for (const type of ["pointerdown", "pointerup"]) picture.dispatchEvent(new PointerEvent(type, { ...place, pointerType: "touch" }));
}
