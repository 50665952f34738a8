// Drives the example lesson's embeds, and listens to them, with postMessage.

const byID = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const frame = (/** @type {string} */ id) => /** @type {HTMLIFrameElement} */ (byID(id)).contentWindow;
const showMiddle = { graywalk: 1, id: "middle", method: "setState", args: [{ n: 3, step: 4, play: false }] };
let unanswered = false;

byID("show-middle").addEventListener("click", () => {
  unanswered = true;
  frame("walk")?.postMessage(showMiddle, "*");
});

addEventListener("message", ({ source, data }) => {
  if (data?.graywalk !== 1) return;
  if (source === frame("walk")) {
    // A frame misses what is sent before it loads.
    if (data.event === "ready" && unanswered) frame("walk")?.postMessage(showMiddle, "*");
    if (data.id === showMiddle.id) unanswered = false;
    if (data.state) byID("position").textContent = `The picture is at step ${data.state.step}.`;
  }
  if (source === frame("exercise") && data.event === "solved") {
    const words = data.state.walk.map((/** @type {number} */ word) => word.toString(2).padStart(data.state.n, "0"));
    byID("result").textContent = data.helped
      ? `${words.join(" → ")} is a Gray code. You had help with it, so make sure that you see why.`
      : `Well done. ${words.join(" → ")} is a Gray code of your own.`;
  }
});
