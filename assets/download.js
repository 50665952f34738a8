// Gets a program's bytes in as small a download as the host allows. The page and
// the painter's worker both use this.
/* exported fetchProgram, gunzipBase64, unpackProgram */
"use strict";

/** @type {Record<string, string>} The site's packed forms of a program, by the names that DecompressionStream knows. */
const packedSuffixes = { brotli: ".br", gzip: ".gz" };

/**
 * The site has each program plain and packed. The plain one is better from a host that compresses
 * it as well as the page could unpack it, since that lets the browser cache the compiled code.
 * @param {string} url Of the plain one.
 * @param {Hosting} hosting
 * @returns {Promise<Response>} The host's refusal, or the program typed as WebAssembly.
 */
async function fetchProgram(url, { packed, compresses }) {
  const formats = packed.filter(canUnpack);
  /** @param {Response} reply */
  const willDo = (reply) => {
    const encoding = reply.headers.get("Content-Encoding");
    return formats.length === 0 || (encoding === "gzip" ? formats[0] === "gzip" : encoding !== null);
  };
  if (compresses || formats.length === 0) {
    const plain = await fetch(url);
    if (plain.ok ? willDo(plain) : formats.length === 0) return typed(plain);
    plain.body?.cancel();
  } else if (compresses === undefined && await fetch(url, { method: "HEAD" }).then((reply) => reply.ok && willDo(reply), () => false)) {
    return typed(await fetch(url));
  }
  for (const format of formats) {
    const reply = await fetch(url + packedSuffixes[format]).catch(() => null);
    // Some hosts refuse a kind of file that they do not know.
    if (reply?.ok && reply.body) return asProgram(await unpacked(reply.body, format));
  }
  return typed(await fetch(url));
}

/** @param {string} format */
function canUnpack(format) {
  try {
    return Boolean(new DecompressionStream(/** @type {CompressionFormat} */ (format)));
  } catch {
    return false;
  }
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
 * Some hosts declare a packed file's encoding, and then the browser has unpacked it already.
 * WebAssembly starts with a zero, and neither packed form does.
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} stream
 * @param {string} format
 * @returns {Promise<ReadableStream<Uint8Array>>}
 */
async function unpacked(stream, format) {
  const [start, whole] = stream.tee();
  const reader = start.getReader();
  const first = await reader.read();
  reader.cancel().catch(() => {}); // Whoever reads the whole hears of a break.
  return first.value?.[0] === 0 ? whole : whole.pipeThrough(new DecompressionStream(/** @type {CompressionFormat} */ (format)));
}

/** @param {Response} reply With the plain program, or a refusal. */
function typed(reply) {
  return !reply.ok || reply.headers.get("Content-Type") === "application/wasm" ? reply : asProgram(reply.body);
}

/**
 * @param {ReadableStream<Uint8Array> | null | undefined} bytes
 * @returns {Response}
 */
function asProgram(bytes) {
  return new Response(bytes, { headers: { "Content-Type": "application/wasm" } });
}
