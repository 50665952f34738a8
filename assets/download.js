// Gets a program's bytes in as small a download as the host allows. The page and
// the painter's worker both use this.
/* exported fetchProgram, gunzipBase64, unpackProgram */
"use strict";

/**
 * The site has each program twice, plain and gzipped. The plain one is better from
 * a host that compresses it, which may have Brotli and lets the browser cache the
 * compiled code.
 * @param {string} url Of the plain one.
 * @returns {Promise<Response>} The host's refusal, or the program typed as WebAssembly.
 */
async function fetchProgram(url) {
  if ("DecompressionStream" in self && !await hostCompresses(url)) {
    const packed = await fetch(`${url}.gz`).catch(() => null);
    // Some hosts refuse a kind of file that they do not know.
    if (packed?.ok && packed.body) return asProgram(await gunzipped(packed.body));
  }
  const plain = await fetch(url);
  return !plain.ok || plain.headers.get("Content-Type") === "application/wasm" ? plain : asProgram(plain.body);
}

/**
 * @param {string} base64 Of a gzipped program, as the single file holds it.
 * @returns {Response}
 */
function unpackProgram(base64) {
  return asProgram(gunzipBase64(base64));
}

/** @param {string} base64 */
function gunzipBase64(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
}

/**
 * @param {string} url
 * @returns {Promise<boolean>}
 */
function hostCompresses(url) {
  return fetch(url, { method: "HEAD" }).then((reply) => reply.ok && reply.headers.has("Content-Encoding"), () => false);
}

/**
 * Some hosts declare a .gz file's encoding, and then the browser has unpacked it already.
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} stream
 * @returns {Promise<ReadableStream<Uint8Array>>}
 */
async function gunzipped(stream) {
  const gzipMark = 0x1f;
  const [start, whole] = stream.tee();
  const reader = start.getReader();
  const first = await reader.read();
  reader.cancel().catch(() => {}); // Whoever reads the whole hears of a break.
  return first.value?.[0] === gzipMark ? whole.pipeThrough(new DecompressionStream("gzip")) : whole;
}

/**
 * @param {ReadableStream<Uint8Array> | null | undefined} bytes
 * @returns {Response}
 */
function asProgram(bytes) {
  return new Response(bytes, { headers: { "Content-Type": "application/wasm" } });
}
