// The modules that the builder writes.

declare module "graywalk:site" {
  /** The names of the methods of window.graywalk. */
  export const apiMethods: string[];
  /** The names of a link's keys. */
  export const linkKeys: string[];
  /** The palettes, as render.StyleSheet writes them. */
  export const paletteSheet: string;
  /** The languages that the site has catalogues for. */
  export const languages: { tag: string; name: string; file: string }[];
  /** The keys of a link that change nothing in the markup of the first screen. */
  export const unseenKeys: string[];
  /** The keys of the keyboard that the first screen takes wherever the focus is, and those that a picture takes. */
  export const pageKeys: string[], pictureKeys: string[];
  /** The addresses of the two programs, and of the painter's script. */
  export const programFile: string, painterFile: string, workerFile: string;
}

/** It is wasm_exec.js, which comes with Go. */
declare module "graywalk:go" {
  export class Go {
    env: Record<string, string>;
    importObject: WebAssembly.Imports;
    run(instance: WebAssembly.Instance): Promise<void>;
  }
}
