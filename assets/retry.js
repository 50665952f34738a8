// The loading screen's button, which is hidden until some script can make it work.

/** @returns {boolean} Whether the page has the button yet. */
export function offerReload() {
  const button = document.getElementById("try-again");
  if (button) Object.assign(button, { hidden: false, onclick: () => location.reload() });
  return button !== null;
}
