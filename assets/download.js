// Gets a program in as small a download as the site has. The page and the painter's worker both use this.

/**
 * Tries each packed form that the browser can unpack, and then the plain one. A host may refuse a
 * kind of file that it does not know, and a filter may answer with a page of its own.
 * @param {string} url Of the plain one.
 * @param {Packing[]} packings Those that the site has, the smallest first.
 * @param {(bytes: number) => void} [onProgress] Is told how much of the program has come.
 * @returns {Promise<WebAssembly.Module>} It rejects with the plain one's {@link DownloadError}.
 */
export async function fetchProgram(url, packings, onProgress) {
  for (const packing of packings) {
    try {
      const unpacker = new DecompressionStream(/** @type {CompressionFormat} */ (packing));
      return await compile((await download(`${url}.${packing}.bin`)).pipeThrough(unpacker), onProgress);
    } catch {
      // The next form may do.
    }
  }
  return compile(await download(url), onProgress);
}

/** A DownloadError is a host's refusal. Its status is 0 if there was no answer. */
export class DownloadError extends Error {
  /**
   * @param {number} status
   * @param {unknown} [cause]
   */
  constructor(status, cause) {
    super(status ? `the server answered ${status}` : "the server could not be reached", { cause });
    this.status = status;
  }
}

/** @param {string} url */
async function download(url) {
  const response = await fetch(url).catch((cause) => {
    throw new DownloadError(0, cause);
  });
  if (!response.ok || !response.body) throw new DownloadError(response.status);
  return response.body;
}

/**
 * @param {string} base64 Of a file in gzip, as the single file holds it.
 * @returns {Bytes}
 */
export function unpack(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  // In a page from disk, WebKit does not let a worker read a Blob.
  return /** @type {Bytes} */ (new Response(bytes).body).pipeThrough(new DecompressionStream("gzip"));
}

/**
 * Compiles a program once it has all come. In Firefox, compileStreaming sometimes never ends on a stream that a script has made.
 * @param {Bytes} bytes
 * @param {(bytes: number) => void} [onProgress]
 */
export async function compile(bytes, onProgress) {
  let count = 0;
  const counter = new TransformStream({
    transform(chunk, next) {
      onProgress?.(count += chunk.length);
      next.enqueue(chunk);
    },
  });
  return WebAssembly.compile(await new Response(bytes.pipeThrough(counter)).arrayBuffer());
}
