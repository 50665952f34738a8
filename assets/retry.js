// The loading screen's button, which is hidden until some script can make it work.

/** How long a download may bring nothing, in milliseconds, before the user is told. */
export const patience = 10_000;

/** @returns {boolean} Whether the page has the button yet. */
export function offerReload() {
  const button = document.getElementById("try-again");
  if (button) Object.assign(button, { hidden: false, onclick: () => dropCachedAssets().then(() => location.reload()) });
  return button !== null;
}

/** A reload fetches only the page, and the browser may have kept a host's wrong answer for an asset. */
function dropCachedAssets() {
  const assets = new Set(performance.getEntriesByType("resource").map(({ name }) => name).filter((name) => name.includes("/assets/")));
  const asked = Promise.allSettled([...assets].map((url) => fetch(url, { cache: "reload" })));
  return Promise.race([asked, new Promise((resolve) => setTimeout(resolve, 2000))]);
}
