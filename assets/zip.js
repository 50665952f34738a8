// Writes a zip with the browser's own compressor, which Go's would add to the download.

import { trouble } from "./language.js";

/**
 * @param {[2 | 4, number][]} fields The bytes and the value of each.
 * @returns {Uint8Array<ArrayBuffer>}
 */
function littleEndian(...fields) {
  return Uint8Array.from(fields.flatMap(([size, value]) => Array.from({ length: size }, (_, i) => value >>> 8 * i)));
}

/**
 * A gzip stream holds all that a zip needs: the deflated data, its checksum and its size.
 * @param {string} text
 */
async function deflate(text) {
  const [header, trailer] = [10, 8];
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
  const gzip = await new Response(stream).arrayBuffer();
  const end = new DataView(gzip, gzip.byteLength - trailer);
  return { data: gzip.slice(header, -trailer), checksum: end.getUint32(0, true), size: end.getUint32(4, true) };
}

/**
 * The records are those of PKWARE's APPNOTE, section 4.3.
 * @param {Record<string, string>} files Texts, by names in ASCII.
 * @returns {Promise<Blob>}
 */
export async function zip(files) {
  if (!window.CompressionStream) throw trouble("this browser is too old to write a zip");
  const [version, deflated, firstOf1980] = [20, 8, 0x21];
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const [name, text] of Object.entries(files)) {
    const { data, checksum, size } = await deflate(text);
    const facts = littleEndian([2, version], [2, 0], [2, deflated], [2, 0], [2, firstOf1980],
      [4, checksum], [4, data.byteLength], [4, size], [2, name.length], [2, 0]);
    const entry = new Blob(["PK\x03\x04", facts, name, data]);
    const place = littleEndian([2, 0], [2, 0], [2, 0], [4, 0], [4, offset]);
    entries.push(entry);
    directory.push("PK\x01\x02", littleEndian([2, version]), facts, place, name);
    offset += entry.size;
  }
  const list = new Blob(directory);
  const end = littleEndian([2, 0], [2, 0], [2, entries.length], [2, entries.length], [4, list.size], [4, offset], [2, 0]);
  return new Blob([...entries, list, "PK\x05\x06", end], { type: "application/zip" });
}
