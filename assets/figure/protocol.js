// What the element's script and the hidden frame agree on, beside the messages of types.d.ts.

/** A frame of this name serves figures, and shows nothing itself. */
export const frameName = "graywalk-figures";
