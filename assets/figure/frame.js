// Runs the one program that draws all the figures of the page around this frame. A frame can
// load the program from the site's own host, whatever host that page is on.

import { createHost } from "../host.js";
import { fetchLanguage } from "../language.js";
import { peekAtLink } from "../link.js";
import { findProgram, instantiate } from "../program.js";

/** @param {FromFrame} news */
function send(news) {
  parent.postMessage(news, "*"); // It holds only what the parent asked for.
}

/**
 * @param {any} message
 * @returns {string} The language that a message may ask for.
 */
function languageIn({ link = "", keys = "", language = "", args = [] }) {
  return peekAtLink(`${link}&${keys}`.replace(/[?#]/g, "&")).get("lang") ?? args[0]?.lang ?? language;
}

export async function serveFigures() {
  /** @type {Parameters<FigureLink["connect"]>[0]} */
  let receive;
  let done = 0;
  let moving = false;
  /** @type {(value: void) => void} */
  let begin;
  /** @type {Promise<void>} */
  let last = new Promise((resolve) => (begin = resolve));
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || typeof data?.do !== "string") return;
    const translated = fetchLanguage(languageIn(data)).catch(() => {});
    const { call } = data;
    const refuse = (/** @type {Error} */ error) => send({ call, error: error.message });
    last = last.then(() => translated).then(async () => {
      done++;
      receive(data, (result) => Promise.resolve(result).then((result) => send({ call, result }), refuse), refuse);
      send({ done, moving });
      // Each picture can show while the next is being drawn.
      if (data.do === "open") await new Promise((resolve) => setImmediately(resolve));
    });
  });
  send({ hello: true });
  try {
    const run = await instantiate(await findProgram(() => {}));
    window.graywalkHost = {
      ...createHost("en", () => {}),
      figures: {
        send,
        connect(connected) {
          receive = connected;
          begin();
        },
        shown(now) {
          if (now !== moving) send({ done, moving: (moving = now) });
        },
      },
    };
    await run();
    throw new Error("its program stopped. Reload the page.");
  } catch (cause) {
    send({ broken: cause instanceof Error ? cause.message : String(cause) });
  }
}

/**
 * Lets the browser in, without the delay that a hidden frame's timers have.
 * @param {(value: unknown) => void} callback
 */
function setImmediately(callback) {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = callback;
  port2.postMessage(null);
}
