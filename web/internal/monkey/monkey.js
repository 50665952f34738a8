// Random use of whatever controls and pictures the page has on show.
{
  HTMLAnchorElement.prototype.click = () => {}; // Files are made, but not saved.

  let state = 1;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const frame = () => new Promise(requestAnimationFrame);
  const send = (target, event) => target.dispatchEvent(event);

  const texts = ["", "0", "1", "2", "3", "4", "5", "6", "8", "10", "16", "360", "-1", "0,25", "2 in", "<b>", "0 1 3 7 6 5 4", "0b1011"];
  const keys = ["ArrowRight", "ArrowLeft", "ArrowDown", "Home", "End", " ", "0", "1", "2", "Backspace", "+", "-", "r"];

  function point(picture) {
    const box = picture.getBoundingClientRect();
    const somewhere = () => ({ clientX: box.x + random() * box.width, clientY: box.y + random() * box.height, pointerId: 1, bubbles: true });
    const start = somewhere();
    const end = random() < 0.5 ? start : somewhere();
    send(picture, new PointerEvent("pointerdown", start));
    send(picture, new PointerEvent("pointermove", end));
    send(picture, new PointerEvent("pointerup", end));
  }

  function act() {
    if (random() < 0.15) return send(document.body, new KeyboardEvent("keydown", { key: pick(keys), bubbles: true, cancelable: true }));
    const within = document.querySelector("dialog[open]") ?? document.querySelector("#app");
    const target = pick([...within.querySelectorAll("button, select, input:not([type=file]), textarea, .picture, tbody tr:first-child")]);
    if (target.matches(".picture")) return point(target);
    if (target.matches("button, tr, [type=checkbox]")) return target.click();
    if (target.matches("select")) target.value = pick(target.options).value;
    else target.value = target.type === "range" ? Math.floor(random() * target.max) : pick(texts);
    send(target, new Event("input", { bubbles: true }));
    return send(target, new Event("change", { bubbles: true }));
  }

  window.monkey = {
    seed: (seed) => void (state = seed),
    async act(count) {
      for (let i = 1; i <= count; i++) {
        act();
        if (i % 5 === 0) await frame();
      }
    },
    async rest() {
      document.querySelector("dialog[open]")?.close();
      await frame();
      for (let cancel; (cancel = document.querySelector("#cancel"));) cancel.click();
      await window.graywalk.setState({ view: "cube,disc", n: 4, code: "reflected", play: false, spin: false });
      await frame();
    },
    // Go holds on to elements that it has dropped until it collects, which garbage brings about.
    async collect() {
      for (let i = 0; i < 60; i++) await window.graywalk.convert("0".repeat(1e6), "binary").catch(frame);
    },
  };
}
