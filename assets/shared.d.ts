// The types that the page and the painter's worker have in common.

/** One picture to be painted. */
interface Order {
  /** Of shapes, as package wasm/internal/wire writes them. */
  batches: Uint8Array<ArrayBuffer>[];
  /** In CSS pixels. */
  width: number;
  height: number;
  /** Device pixels to a CSS pixel. */
  scale: number;
  /** A render.Palette, and the red, green and blue of the page's background. */
  palette: number;
  paper: [number, number, number];
}

/** A painted picture. Its scale is less than the order's if the GPU had no room for that. */
interface Painting {
  bitmap: ImageBitmap;
  scale: number;
}

type Bytes = ReadableStream<Uint8Array<ArrayBuffer>>;

/** A way in which a program is compressed, as DecompressionStream names it. */
type Packing = "brotli" | "gzip";

/** Where the painter's program is: on a site that has some packed forms of it, or in Base64. */
type ProgramSource = { url: string; packings: Packing[] } | { packed: string };

/** The first message is the source. Each later one is a frame. */
type ToWorker = ProgramSource | { orders: Order[] };

/** Frames are answered in order. */
type FromWorker = { ready: true } | { paintings: Painting[] } | { failure: string };
