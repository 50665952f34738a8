// Offers another try if the page's own script does not come. A strict security policy forbids doing that from the markup.

import { offerReload, patience } from "./retry.js";

new MutationObserver((_, observer) => {
  if (offerReload()) observer.disconnect();
}).observe(document, { childList: true, subtree: true });
offerReload();

// By now that script has either taken over the loading screen, or failed.
addEventListener("load", () => document.querySelector("#loading.unstarted")?.classList.add("scriptless"));

// Nothing is drawn, and that script does not run, while a style sheet is on its way.
setTimeout(() => {
  for (const link of /** @type {NodeListOf<HTMLLinkElement>} */ (document.querySelectorAll("link[rel=stylesheet]"))) {
    if (!link.sheet) link.remove();
  }
}, patience);
