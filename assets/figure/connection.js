// The page's side of the hidden frame: it starts that, keeps its clock, and hands out what it sends.

import { frameName } from "./protocol.js";

/** @typedef {(news: FigureNews) => void} Listener */

/** @param {string} script The address of graywalk-figure.js, which is beside the site's pages. */
export function connect(script) {
  /** @type {Listener[]} By the figures' numbers. */
  const listeners = [];
  /** @type {Map<number, {resolve: (result: any) => void, reject: (error: Error) => void}>} */
  const calls = new Map();
  /** @type {ToFrame[] | null} Until the frame has said hello. */
  let waiting = [];
  /** @type {Map<number, ToFrame>} The latest move of each pointer, for when the frame has caught up. */
  const moves = new Map();
  let [sent, done, callsMade] = [0, 0, 0];
  let [moving, ticking, lastTick] = [false, false, 0];
  let broken = "";

  // From a folder on disk, a browser loads the program only as part of a page.
  const address = new URL(script.startsWith("file:") ? "graywalk-small.html" : "index.html", script);
  const frame = Object.assign(document.createElement("iframe"), { name: frameName, src: address.href, title: "Graywalk" });
  frame.style.setProperty("display", "none", "important");
  frame.addEventListener("load", () => setTimeout(() => waiting && fail(`${address.href} did not answer. Check that the site is there, and may be shown in a frame.`), 3000));
  document.documentElement.append(frame); // Some sites replace their body as the reader moves about.

  /** @param {ToFrame} message */
  function post(message) {
    if (waiting) return void waiting.push(message);
    frame.contentWindow?.postMessage(message, "*");
    sent++;
  }

  function postMoves() {
    moves.forEach(post);
    moves.clear();
  }

  /** Asks for no more pictures than the frame can draw. */
  function tick() {
    if (ticking || done < sent || !moving && moves.size === 0) return;
    ticking = true;
    requestAnimationFrame((now) => {
      ticking = false;
      postMoves();
      if (moving) post({ do: "advance", seconds: lastTick ? (now - lastTick) / 1000 : 0 });
      lastTick = moving ? now : 0;
    });
  }

  /** @param {string} reason */
  function fail(reason) {
    broken = `Graywalk cannot run: ${reason}`;
    listeners.forEach((listen) => listen({ failure: broken, error: broken }));
    calls.forEach(({ reject }) => reject(new Error(broken)));
  }

  addEventListener("message", ({ source, data }) => {
    if (source !== frame.contentWindow) return;
    const news = /** @type {FromFrame} */ (data);
    if ("hello" in news) {
      const early = waiting ?? [];
      waiting = null;
      early.forEach(post);
    } else if ("broken" in news) {
      fail(news.broken);
    } else if ("figure" in news) {
      listeners[news.figure](news);
    } else if ("call" in news) {
      if (news.error === undefined) calls.get(news.call)?.resolve(news.result);
      else calls.get(news.call)?.reject(new Error(news.error));
      calls.delete(news.call);
    } else {
      ({ done, moving } = news);
      if (!moving) lastTick = 0;
      tick();
    }
  });

  /**
   * Adds a figure.
   * @param {Listener} listen
   */
  return (listen) => {
    const figure = listeners.push(listen) - 1;
    /** @param {FigureOrder} order */
    const send = (order) => {
      if (broken) return listen({ failure: broken, error: broken });
      if ("pointer" in order && order.type === "pointermove") {
        moves.set(order.pointer, { figure, ...order });
        return tick();
      }
      postMoves();
      post({ figure, ...order });
    };
    /** @type {(method: string, args: unknown[]) => Promise<any>} */
    const call = (method, args) => new Promise((resolve, reject) => {
      if (broken) throw new Error(broken);
      send({ do: "call", call: ++callsMade, method, args: structuredClone(args) });
      calls.set(callsMade, { resolve, reject });
    });
    return { send, call };
  };
}
