// Gets a program's bytes in as small a download as the site has. The page and the
// painter's worker both use this.
/* global unpackLZMA */
/* exported fetchProgram, unpackBase64, unpackProgram */
"use strict";

/**
 * A packed form is smaller than what a host makes of the plain one as it sends it, so the host is not asked.
 * @param {string} url Of the plain one.
 * @param {string[]} packed The forms that the site has.
 * @returns {Promise<Response>} The host's refusal, or the program typed as WebAssembly.
 */
async function fetchProgram(url, packed) {
  /** @type {[boolean, string, (bytes: Bytes) => Bytes | Promise<Bytes>][]} */
  const forms = [
    [packed.includes("brotli") && brotliStream() !== null, ".br", unpackBrotli],
    [packed.includes("lzma"), ".lzma.bin", unpackLZMA],
  ];
  for (const [usable, suffix, unpack] of forms) {
    const reply = usable ? await fetch(url + suffix).catch(() => null) : null;
    // Some hosts refuse a kind of file that they do not know.
    if (reply?.ok && reply.body) return asProgram(await unpack(reply.body));
  }
  const plain = await fetch(url);
  return !plain.ok || plain.headers.get("Content-Type") === "application/wasm" ? plain : asProgram(plain.body);
}

/** @returns {DecompressionStream | null} It is null in a browser that has none. */
function brotliStream() {
  try {
    return new DecompressionStream(/** @type {CompressionFormat} */ ("brotli"));
  } catch {
    return null;
  }
}

/**
 * Some hosts declare a .br file's encoding, and then the browser has unpacked it already.
 * WebAssembly starts with a zero, and the packed form does not.
 * @param {Bytes} stream
 * @returns {Promise<Bytes>}
 */
async function unpackBrotli(stream) {
  const [start, whole] = stream.tee();
  const reader = start.getReader();
  const first = await reader.read();
  reader.cancel().catch(() => {}); // Whoever reads the whole hears of a break.
  return first.value?.[0] === 0 ? whole : whole.pipeThrough(/** @type {DecompressionStream} */ (brotliStream()));
}

/**
 * @param {string} base64 Of a packed program, as the single file holds it.
 * @returns {Response}
 */
function unpackProgram(base64) {
  return asProgram(unpackBase64(base64));
}

/** @param {string} base64 */
function unpackBase64(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return unpackLZMA(/** @type {Bytes} */ (new Response(bytes).body));
}

/**
 * @param {Bytes | null} bytes
 * @returns {Response}
 */
function asProgram(bytes) {
  return new Response(bytes, { headers: { "Content-Type": "application/wasm" } });
}
