// The browser features that the Go program cannot reach well by itself.

import { languages } from "graywalk:site";
import { createAddress } from "./address.js";
import { callCourse, createStorage, packageCourse, probeServer } from "./course.js";
import { saveFile, saveSelf, watchFiles } from "./files.js";
import { leaveFieldOnTouch, lendKeyboardToParent } from "./focus.js";
import { explain, fetchLanguage, useLanguage } from "./language.js";
import { builtInLink } from "./link.js";
import { createPainter } from "./painter.js";
import { pixelsOf, rasterise } from "./png.js";
import { createPaper, printPage, watchPrinting } from "./print.js";
import { mayBeSandboxed, openTab, watchPreview } from "./sandbox.js";

/**
 * @param {string} firstLanguage
 * @param {(program: Program, event: string, state?: object, details?: object) => void} onEvent
 * @returns {Host}
 */
export function createHost(firstLanguage, onEvent) {
  /** @type {Program} */
  let program;
  const painter = createPainter(() => program.refresh());
  // Unlike a timer, a message is not delayed, even in a background tab.
  const channel = new MessageChannel();
  const tabStorage = createStorage("sessionStorage");
  /** @type {Record<string, Intl.Collator>} By language. */
  const collators = {};
  let wantsFullScreen = false;
  return {
    painter,
    address: createAddress(tabStorage),
    paper: createPaper(),
    storage: createStorage("localStorage"),
    tabStorage,
    sandboxed: mayBeSandboxed(),
    framed: window.parent !== window,
    local: !/^https?:$/.test(location.protocol) || /^(.*\.)?localhost$|^127\.|^0\.0\.0\.0$|^\[::1?\]$/.test(location.hostname),
    single: document.getElementById("program") !== null,
    builtIn: builtInLink(),
    small: document.getElementById("program")?.dataset.small === "true",
    shareSheet: "share" in navigator,
    languages,
    readersLanguages: navigator.languages.join(" "),
    firstLanguage,
    fetchLanguage,
    useLanguage,
    explain,
    connect(connected) {
      program = connected;
      watchDisplay(program, painter);
      watchPrinting(program);
      watchFiles();
      leaveFieldOnTouch();
      lendKeyboardToParent();
    },
    notify: (event, state, details) => onEvent(program, event, state, details),
    soon(callback) {
      channel.port1.onmessage = callback;
      channel.port2.postMessage(null);
    },
    async setFullScreen(on) {
      wantsFullScreen = on;
      try {
        if (on) await document.documentElement.requestFullscreen();
        // A second press may have come while the browser was still answering the first.
        if (!wantsFullScreen && document.fullscreenElement) await document.exitFullscreen();
      } catch {
        // A frame needs its host's leave, and an iPhone has no full screen to give.
      }
    },
    navigate(frame, url) {
      // A new src would add to the history.
      if (frame.contentWindow) return frame.contentWindow.location.replace(url);
      frame.src = url;
      watchPreview(frame);
    },
    openTab,
    scrollToView(id) {
      requestAnimationFrame(() => {
        // On a phone a view may have no box of its own.
        const [title, body] = document.getElementById(id)?.children ?? [];
        if (!title || !body) return;
        const floor = document.querySelector(".transport")?.getBoundingClientRect().top ?? innerHeight;
        const below = body.getBoundingClientRect().bottom - Math.min(floor, innerHeight);
        const top = Math.min(title.getBoundingClientRect().top, Math.max(0, below));
        scrollBy({ top, behavior: matchMedia("(prefers-reduced-motion: reduce)").matches ? "instant" : "smooth" });
      });
    },
    reveal(element) {
      // Unlike scrollIntoView, this leaves the page, and any page around it, where it is.
      requestAnimationFrame(() => {
        const box = element.parentElement;
        if (!box) return;
        if (element.offsetTop < box.scrollTop || element.offsetTop + element.offsetHeight > box.scrollTop + box.clientHeight) {
          box.scrollTop = element.offsetTop - box.clientHeight / 2;
        }
      });
    },
    capturePointer(element, pointer) {
      try {
        element.setPointerCapture(pointer);
      } catch {
        // The pointer is already up.
      }
    },
    background() {
      const channels = getComputedStyle(document.documentElement).backgroundColor.match(/[\d.]+/g) ?? [];
      return channels.slice(0, 3).reduce((rgb, channel) => rgb << 8 | Number(channel), 0);
    },
    save: saveFile,
    saveSelf,
    packageCourse,
    callCourse,
    probeServer,
    collate(a, b) {
      const { lang } = document.documentElement;
      return (collators[lang] ??= new Intl.Collator(lang, { numeric: true })).compare(a, b);
    },
    wait: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
    print: printPage,
    rasterise,
    pixelsOf,
    send: (url) => navigator.share({ title: document.title, url }).catch((error) => {
      if (error.name !== "AbortError") throw error;
    }),
    async copy(id) {
      const field = /** @type {HTMLTextAreaElement} */ (document.getElementById(id));
      field.focus();
      field.select();
      // The old command still works where the clipboard is denied or the page is not secure.
      if (!document.execCommand("copy")) await navigator.clipboard.writeText(field.value);
    },
    async copyText(text) {
      const supply = (/** @type {ClipboardEvent} */ event) => {
        event.clipboardData?.setData("text/plain", text);
        event.preventDefault();
      };
      addEventListener("copy", supply);
      const copied = document.execCommand("copy");
      removeEventListener("copy", supply);
      if (!copied) await navigator.clipboard.writeText(text);
    },
    kindOf(value) {
      const isPlain = (/** @type {unknown} */ item) => typeof item === "number" || typeof item === "string";
      if (Array.isArray(value)) return value.length <= 1 << 20 && value.every(isPlain) ? "list" : "other";
      if (value instanceof Uint8Array) return "bytes";
      if (typeof value !== "object") return typeof value;
      return value !== null && Object.getPrototypeOf(value) === Object.prototype ? "object" : "other";
    },
  };
}

/**
 * Tells the program of changes to the display that move no element.
 * @param {Program} program
 * @param {Painter} painter
 */
function watchDisplay(program, painter) {
  for (const query of ["(prefers-color-scheme: dark)", "(forced-colors: active)"]) {
    matchMedia(query).addEventListener("change", () => program.refresh());
  }

  const watchPixelRatio = () =>
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => {
      program.refresh();
      watchPixelRatio();
    }, { once: true });
  watchPixelRatio();

  new IntersectionObserver((entries) => {
    const hidden = !entries.at(-1)?.isIntersecting;
    painter.setHidden(hidden);
    program.setHidden(hidden);
  }).observe(document.body);
}
