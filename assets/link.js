// What the loader needs from the link before the program, which reads it properly, has come.

/** @returns {string} The state that a single file was saved with, as a link's keys. */
export function builtInLink() {
  return document.querySelector("meta[name=graywalk-link]")?.getAttribute("content") ?? "";
}

/**
 * @param {string} [text]
 * @returns {Map<string, string>}
 */
export function peekAtLink(text = [builtInLink(), location.search.slice(1), location.hash.slice(1)].join("&")) {
  const pairs = [...new URLSearchParams(text)];
  return new Map(pairs.map(([key, value]) => [key.trim().toLowerCase().replace(/^(amp;)+/, ""), value.trim().toLowerCase()]));
}
