// Listens to the example lesson's figure, which sends DOM events, and to its frame, which sends messages.

const byID = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

for (const type of ["ready", "change"]) {
  byID("walk").addEventListener(type, (event) => {
    byID("position").textContent = `The picture is at step ${/** @type {CustomEvent} */ (event).detail.state.step}.`;
  });
}

addEventListener("message", ({ source, data }) => {
  if (data?.graywalk !== 1) return;
  if (source === /** @type {HTMLIFrameElement} */ (byID("exercise")).contentWindow && data.event === "solved") {
    const words = data.state.walk.map((/** @type {number} */ word) => word.toString(2).padStart(data.state.n, "0"));
    byID("result").textContent = data.helped
      ? `${words.join(" → ")} is a Gray code. You had help with it, so make sure that you see why.`
      : `Well done. ${words.join(" → ")} is a Gray code of your own.`;
  }
});
