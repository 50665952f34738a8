// Offers another try if the page's own script does not come. A strict security policy forbids doing that from the markup.

import { offerReload } from "./retry.js";

new MutationObserver((_, observer) => {
  if (offerReload()) observer.disconnect();
}).observe(document, { childList: true, subtree: true });
offerReload();

// By now that script has either taken over the loading screen, or failed.
addEventListener("load", () => document.querySelector("#loading.unstarted")?.classList.add("scriptless"));
