// The messages between a page's figures and their hidden frame. A browser may keep graywalk-figure.js
// from an earlier release, so a message can gain fields, but must keep those that it has.

type FigureEvent = { type: string; shift?: boolean; alt?: boolean; control?: boolean } & (
  | { key?: string }
  /** The place is in the units of the picture. */
  | { pointer: number; button: number; touch: boolean; x: number; y: number }
);

type FigureOrder =
  | { do: "open"; link: string; language: string; width: number }
  | { do: "resize"; width: number }
  | { do: "sight"; inSight: boolean }
  | { do: "press" | "preview"; keys: string }
  | { do: "endPreview" }
  | ({ do: "event" } & FigureEvent)
  | { do: "call"; call: number; method: string; args: unknown[] };

type ToFrame = ({ figure: number } & FigureOrder) | { do: "advance"; seconds: number };

interface FigurePicture {
  /** The content of the SVG, in pieces of which most stay the same from frame to frame. */
  layers: string[];
  width: number;
  height: number;
  fades: boolean;
  description: string;
  language: string;
  /** The classes that say how it takes a pointer. */
  manner: string;
}

type FigureNews =
  | FigurePicture
  | { progress: number; work: string }
  /** The failure is in the figure's language, and the error in English. */
  | { failure: string; error: string }
  | { event: string; state: object; details: object | null };

type FromFrame =
  | { hello: true }
  | ({ figure: number } & FigureNews)
  | { call: number; result?: unknown; error?: string }
  /** So many messages have been dealt with. */
  | { done: number; moving: boolean }
  | { broken: string };

/** What the frame's script offers the Go program. */
interface FigureLink {
  connect(receive: (message: ToFrame, resolve?: (result: unknown) => void, reject?: (error: Error) => void) => void): void;
  send(news: FromFrame): void;
  /** It is called once all that has changed has been sent. */
  shown(moving: boolean): void;
}
