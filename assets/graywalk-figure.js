// The element <graywalk-figure>: a bare picture in anyone's page. This is the one script that such a page needs.

import { apiMethods, languages } from "graywalk:site";
import { connect } from "./figure/connection.js";
import { createLook } from "./figure/look.js";
import { setPhrase, watchPhrases } from "./figure/phrases.js";

const script = /** @type {HTMLScriptElement} */ (document.currentScript).src;
/** @type {ReturnType<typeof connect> | undefined} A page with no figure loads nothing more. */
let addFigure;

const usualWidth = 680; // for a figure that is hidden when it is first drawn
/** A figure takes these keys from the page while it has the focus. With Shift it takes every arrow. */
const ownKeys = [" ", "ArrowLeft", "ArrowRight", "Home", "End"];

class GraywalkFigure extends HTMLElement {
  static observedAttributes = ["link"];

  #look = createLook(this.attachShadow({ mode: "open" }), this);
  #frame = (addFigure ??= connect(script))((news) => this.#hear(news));
  /** @type {{resolve(): void, reject(error: Error): void}} */
  #settle = { resolve() {}, reject() {} };
  #width = 0; // that it was last drawn for; 0 until it has been opened
  /** @type {Promise<unknown>} */
  #lastChange = Promise.resolve();
  #size = new ResizeObserver(() => this.#resize());
  #sight = new IntersectionObserver((entries) => this.drive({ do: "sight", inSight: Boolean(entries.at(-1)?.isIntersecting) }));

  /** @type {Promise<void>} It settles with the first picture, or with the reason why there is none. */
  drawn = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
  ready = this.drawn;

  static {
    for (const method of apiMethods) {
      Object.defineProperty(this.prototype, method, {
        /** @this {GraywalkFigure} */
        value(/** @type {unknown[]} */ ...args) {
          return this.#call(method, args);
        },
      });
    }
  }

  constructor() {
    super();
    this.drawn.catch(() => {}); // The figure shows a failure, whether or not a script awaits it.
    const { picture } = this.#look;
    for (const type of ["pointerenter", "pointerdown", "pointermove", "pointerup", "pointercancel", "pointerleave"]) {
      picture.addEventListener(type, (event) => this.#point(/** @type {PointerEvent} */ (event)));
    }
    picture.addEventListener("focus", () => this.drive({ do: "event", type: "focus" }));
    picture.addEventListener("keydown", (event) => this.#key(event));
  }

  connectedCallback() {
    this.#look.followTheme();
    if (!this.#width) this.#open();
    this.#size.observe(this);
    this.#sight.observe(this);
  }

  disconnectedCallback() {
    this.#size.disconnect();
    this.#sight.disconnect();
    this.drive({ do: "sight", inSight: false });
  }

  get link() {
    return this.getAttribute("link") ?? "";
  }

  set link(link) {
    this.setAttribute("link", link);
  }

  attributeChangedCallback() {
    if (this.#width) this.#open();
  }

  /**
   * This is for phrases, and is no part of the public interface.
   * @param {FigureOrder} order
   */
  drive(order) {
    this.#frame.send(order);
  }

  #open() {
    const tag = this.closest("[lang]")?.getAttribute("lang")?.toLowerCase().split("-")[0];
    const language = languages.find((offered) => offered.tag === tag)?.tag ?? "en";
    this.#width = this.clientWidth || usualWidth;
    setPhrase(this);
    this.drive({ do: "open", link: this.link, language, width: this.#width });
  }

  #resize() {
    if (this.clientWidth && this.clientWidth !== this.#width) this.drive({ do: "resize", width: (this.#width = this.clientWidth) });
  }

  /** @type {(method: string, args: unknown[]) => Promise<any>} */
  #call(method, args) {
    if (!this.#width) this.#open();
    const call = () => this.#frame.call(method, args);
    if (method !== "setState") return this.drawn.then(call, call);
    setPhrase(this);
    // Changes apply in order, though one of them may start a search.
    const turn = Promise.allSettled([this.drawn, this.#lastChange]);
    return (this.#lastChange = turn.then(call));
  }

  /** @param {PointerEvent} event */
  #point(event) {
    if (event.type === "pointerdown" && event.button === 0) this.#look.picture.setPointerCapture(event.pointerId);
    const { type, pointerId: pointer, button, shiftKey: shift, altKey: alt, ctrlKey: control } = event;
    this.drive({ do: "event", type, pointer, button, shift, alt, control, touch: event.pointerType === "touch", ...this.#look.locate(event) });
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const { key, shiftKey: shift, altKey: alt } = event;
    const control = event.ctrlKey || event.metaKey;
    if (key === "Tab" || key.startsWith("Page")) return;
    if (!control && !alt && (ownKeys.includes(key) || shift && key.startsWith("Arrow"))) {
      event.preventDefault();
      event.stopPropagation(); // Slides would turn.
    }
    this.drive({ do: "event", type: "keydown", key, shift, alt, control });
  }

  /** @param {FigureNews} news */
  #hear(news) {
    if ("layers" in news) {
      if (this.#look.picture.hidden) this.#look.followTheme();
      this.#look.show(news);
      this.#settle.resolve();
    } else if ("progress" in news) {
      this.#look.showProgress(news.progress, news.work);
    } else if ("failure" in news) {
      this.#look.showFailure(news.failure, "figure" in news);
      this.#settle.reject(new Error(news.error));
    } else {
      this.dispatchEvent(new CustomEvent(news.event, { bubbles: true, detail: { state: news.state, ...news.details } }));
    }
  }
}

// A page may have the script more than once, as when each snippet brings its own.
if (!customElements.get("graywalk-figure")) {
  customElements.define("graywalk-figure", GraywalkFigure);
  watchPhrases();
}
