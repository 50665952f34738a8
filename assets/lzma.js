// Unpacks what web/internal/lzma has packed, as it arrives. No browser knows the format itself.
/* exported unpackLZMA */
"use strict";

/**
 * @param {Bytes} stream A .lzma file that gives its size, and has no property but the bits of context.
 * @returns {Bytes}
 */
function unpackLZMA(stream) {
  const headerSize = 13, longestStep = 32, sliceSize = 1 << 20;
  const reader = stream.getReader();
  const input = new RangeDecoder();
  /** @type {LZMADecoder} */
  let decoder;
  let ended = false;
  const refill = async () => {
    while (!ended && input.left() < longestStep) {
      const { value, done } = await reader.read();
      if (value) input.add(value);
      ended = done;
    }
  };
  return new ReadableStream({
    async start() {
      await refill();
      const header = input.start(headerSize);
      if (header.getUint8(0) > 8 || header.getUint32(9) !== 0) throw new Error("this is not a packed file");
      decoder = new LZMADecoder(input, header.getUint8(0), header.getUint32(5, true));
    },
    async pull(controller) {
      await refill();
      const start = decoder.at;
      decoder.run(Math.min(start + sliceSize, decoder.out.length), ended ? 0 : longestStep);
      if (input.left() < 0) throw new Error("the packed file is cut short");
      controller.enqueue(decoder.out.slice(start, decoder.at));
      if (decoder.at >= decoder.out.length) return controller.close();
      // A file from the cache comes all at once, and must not hold the page until it is unpacked.
      await new Promise((resolve) => {
        const channel = new MessageChannel();
        channel.port1.onmessage = resolve;
        channel.port2.postMessage(null);
      });
    },
    cancel: (reason) => reader.cancel(reason),
  });
}

/** Reads bits, each with a chance of being 0 that learns from it. The names follow the encoder's. */
class RangeDecoder {
  constructor() {
    this.bytes = new Uint8Array();
    this.at = 0;
    // The interval's width and the code within it are unsigned. Engines are fastest with them in an array.
    this.interval = Int32Array.of(-1, 0);
  }

  left() {
    return this.bytes.length - this.at;
  }

  /** @param {Uint8Array} more */
  add(more) {
    const joined = new Uint8Array(this.left() + more.length);
    joined.set(this.bytes.subarray(this.at));
    joined.set(more, this.left());
    [this.bytes, this.at] = [joined, 0];
  }

  /**
   * @param {number} headerSize
   * @returns {DataView} The header.
   */
  start(headerSize) {
    const view = new DataView(this.bytes.buffer);
    [this.interval[1], this.at] = [view.getInt32(headerSize + 1), headerSize + 5];
    return view;
  }

  /**
   * Goes down a tree of choices to a leaf. Most of the time is spent here, so it has no branch that depends on a bit.
   * @param {Int16Array} chances
   * @param {number} first The tree's place among them.
   * @param {number} node Where to start; the root is 1.
   * @param {number} leaves
   */
  descend(chances, first, node, leaves) {
    const { bytes, interval } = this;
    let width = interval[0], code = interval[1];
    while (node < leaves) {
      const zero = chances[first + node] + 1024;
      const bound = Math.imul(width >>> 11, zero);
      const borrow = ~code & bound | ~(code ^ bound) & code - bound; // Its top bit says that code < bound.
      const ifOne = ~(borrow >> 31);
      chances[first + node] += ((2048 - zero) >> 5 & ~ifOne) - (zero >> 5 & ifOne);
      width = bound & ~ifOne | width - bound & ifOne;
      code = code - (bound & ifOne) | 0;
      node = 2 * node - ifOne | 0;
      if (width >>> 24 === 0) {
        width <<= 8;
        code = code << 8 | bytes[this.at++];
      }
    }
    interval[0] = width;
    interval[1] = code;
    return node - leaves;
  }

  /**
   * @param {Int16Array} chances
   * @param {number} i
   */
  bit(chances, i) {
    return this.descend(chances, i - 1, 1, 2);
  }

  /**
   * @param {Int16Array} chances
   * @param {number} first
   * @param {number} count Of bits.
   */
  tree(chances, first, count) {
    return this.descend(chances, first, 1, 1 << count);
  }

  /**
   * @param {Int16Array} chances
   * @param {number} first
   * @param {number} count
   */
  reverseTree(chances, first, count) {
    const backwards = this.tree(chances, first, count);
    let value = 0;
    for (let i = 0; i < count; i++) value = value << 1 | backwards >> i & 1;
    return value;
  }

  /** @param {number} count */
  direct(count) {
    const { bytes, interval } = this;
    let width = interval[0], code = interval[1], value = 0;
    for (let i = 0; i < count; i++) {
      width >>>= 1;
      const ifOne = ~(code - width >> 31);
      code = code - (width & ifOne) | 0;
      value = value << 1 | ifOne & 1;
      if (width >>> 24 === 0) {
        width <<= 8;
        code = code << 8 | bytes[this.at++];
      }
    }
    interval[0] = width;
    interval[1] = code;
    return value;
  }
}

class LZMADecoder {
  /**
   * @param {RangeDecoder} input
   * @param {number} contextBits
   * @param {number} size
   */
  constructor(input, contextBits, size) {
    this.input = input;
    this.contextBits = contextBits;
    this.out = new Uint8Array(size);
    this.at = 0;
    this.state = 0;
    this.distances = Int32Array.of(1, 1, 1, 1);
    this.kinds = new Int16Array(12 * 8);
    this.literals = new Int16Array(0x300 << contextBits);
    this.matchLengths = new Int16Array(24 + 256);
    this.repeatLengths = new Int16Array(24 + 256);
    this.slots = new Int16Array(4 * 64);
    this.lowBits = new Int16Array(15 * 32);
  }

  /**
   * @param {number} end Of the output that is wanted.
   * @param {number} margin The bytes that must be at hand for a step.
   */
  run(end, margin) {
    const { input, out, kinds, distances } = this;
    while (this.at < end && input.left() >= margin) {
      const { state } = this;
      const afterCopy = state >= 7;
      if (input.bit(kinds, 8 * state) === 0) {
        out[this.at] = this.literal(afterCopy);
        this.at++;
        this.state = state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
        continue;
      }
      let length = 1, older = 0;
      if (input.bit(kinds, 8 * state + 1) === 0) {
        length = this.length(this.matchLengths);
        older = 3;
        distances[older] = this.distance(length);
        this.state = afterCopy ? 10 : 7;
      } else {
        while (older < 3 && input.bit(kinds, 8 * state + 2 + older) === 1) older++;
        if (older > 0 || input.bit(kinds, 8 * state + 5) === 1) length = this.length(this.repeatLengths);
        this.state = afterCopy ? 11 : length > 1 ? 8 : 9;
      }
      const distance = distances[older];
      for (; older > 0; older--) distances[older] = distances[older - 1];
      distances[0] = distance;
      for (let at = this.at, stop = at + length; at < stop; at++) out[at] = out[at - distance];
      this.at += length;
    }
  }

  /** @param {boolean} agrees Whether to go by the byte that a copy would have brought next. */
  literal(agrees) {
    const { out, at } = this;
    const first = at > 0 ? 0x300 * (out[at - 1] >> (8 - this.contextBits)) : 0;
    const expected = agrees ? out[at - this.distances[0]] : 0;
    let node = 1;
    for (let i = 7; i >= 0 && agrees; i--) {
      const guess = expected >> i & 1;
      node = node << 1 | this.input.bit(this.literals, first + ((1 + guess) << 8) + node);
      agrees = (node & 1) === guess;
    }
    return this.input.descend(this.literals, first, node, 256);
  }

  /** @param {Int16Array} chances */
  length(chances) {
    const { input } = this;
    if (input.bit(chances, 0) === 0) return 2 + input.tree(chances, 8, 3);
    return input.bit(chances, 1) === 0 ? 10 + input.tree(chances, 16, 3) : 18 + input.tree(chances, 24, 8);
  }

  /** @param {number} length */
  distance(length) {
    const { input, lowBits } = this;
    const firstFarSlot = 14, alignedBits = 4;
    const slot = input.tree(this.slots, 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return 1 + slot;
    const lower = (slot >> 1) - 1;
    const top = 1 + ((2 | slot & 1) << lower);
    if (slot < firstFarSlot) return top + input.reverseTree(lowBits, 32 * slot, lower);
    return top + (input.direct(lower - alignedBits) << alignedBits) + input.reverseTree(lowBits, 32 * firstFarSlot, alignedBits);
  }
}
