/** What the Go program offers the scripts. */
interface Program {
  call(method: string, args: unknown[], resolve: (result: unknown) => void, reject: (error: Error) => void): void;
  /** Lays the page out and paints it again. */
  refresh(): void;
  /** Says whether the page is out of sight, where it should rest. */
  setHidden(hidden: boolean): void;
  /** Puts up a handout at once, or takes it down. */
  setPrinting(printing: boolean): void;
}

/** An element of the handout that is to hold a picture, with its size on the sheet. */
interface Place {
  element: Element;
  width: number;
  height: number;
}

/** Where the handout goes. */
interface Paper {
  /** Returns the element to put it in. */
  open(): Element;
  /** Fits it to the page's frame, if there is one, and says whether it is still legible. */
  fit(): boolean;
  places(): Place[];
  close(): void;
}

/** The worker that paints the moving pictures with Ebitengine. */
interface Painter {
  /** It goes back to "idle" when the page has long been out of sight. "failed" is for good. */
  status: "idle" | "starting" | "ready" | "failed";
  start(): void;
  fail(reason: string): void;
  setHidden(hidden: boolean): void;
  /** Orders a frame. The shapes' buffers go with it. */
  send(orders: Order[]): void;
  /** Returns the oldest frame that has come back, if there is one. */
  take(): Painting[] | undefined;
}

/** The page's fragment, and its entries in the history. */
interface Address {
  replace(fragment: string): void;
  /** Says whether the current entry is part of a visit, and has this fragment. */
  holds(fragment: string): boolean;
  /** Brings the current entry up to date, and adds one after it. */
  push(left: string, fragment: string): void;
  /** Returns the hash with which this entry's visit was left, or else the entry's own. */
  latest(): string;
  /** Notes a move in the history, and says whether it stayed within one visit. */
  arrive(): boolean;
}

/** The browser's storage, which never throws. */
interface WorkStorage {
  load(name: string): string;
  /** Returns false if the text could not be kept. */
  save(name: string, text: string): boolean;
}

/** What the scripts offer the Go program. */
interface Host {
  /** It is there only in the hidden frame that draws another page's figures. */
  figures?: FigureLink;
  painter: Painter;
  /** Whether the device has a share sheet, which send opens. */
  shareSheet: boolean;
  send(url: string): Promise<void>;
  copyText(text: string): Promise<void>;
  address: Address;
  paper: Paper;
  storage: WorkStorage;
  /** It outlasts a reload, but not the tab. */
  tabStorage: WorkStorage;
  framed: boolean;
  /** Whether the host may block downloads and new tabs. */
  sandboxed: boolean;
  /** Whether the address works only on this computer. */
  local: boolean;
  /** Whether this is the single file, and the keys that it was saved with. */
  single: boolean;
  builtIn: string;
  /** Whether this is the small single file, which has no painter. */
  small: boolean;
  languages: { tag: string; name: string }[];
  /** The tags of those that the browser asks for, with spaces between them. */
  readersLanguages: string;
  /** The tag that the link gave as the page loaded. */
  firstLanguage: string;
  fetchLanguage(tag: string): Promise<void>;
  useLanguage(tag: string): string;
  /** Returns an error's message in the page's language. */
  explain(error: unknown): string;
  connect(program: Program): void;
  /**
   * "opened": the link's state is set. "shown": a picture is drawn. The public events,
   * "ready", "change", "solved" and "answered", come with the state.
   */
  notify(event: string, state?: object, details?: object): void;
  /** Calls back once the browser has had its turn. Only one call may be waiting. */
  soon(callback: () => void): void;
  /** Does nothing if the browser refuses. */
  setFullScreen(on: boolean): Promise<void>;
  navigate(frame: HTMLIFrameElement, url: string): void;
  /** Returns false if the tab was blocked. */
  openTab(url: string): boolean;
  reveal(element: HTMLElement): void;
  /** Scrolls this page, and none around it, no further than a view needs. */
  scrollToView(id: string): void;
  capturePointer(element: Element, pointer: number): void;
  /** The page's colour as 0xRRGGBB. With forced colours it is not the palette's. */
  background(): number;
  save(name: string, file: Blob | Promise<Blob>): Promise<void>;
  saveSelf(link: string, small: boolean): Promise<void>;
  packageCourse(manifest: string, link: string): Promise<Blob>;
  /** Calls the course system. It gives "" if there is none, or the call throws. */
  callCourse(method: string, ...args: string[]): string;
  /** Rejects if the page's own server cannot be reached. */
  probeServer(): Promise<void>;
  collate(a: string, b: string): number;
  wait(milliseconds: number): Promise<void>;
  print(): Promise<void>;
  rasterise(svg: string): Promise<Blob>;
  pixelsOf(svg: string): Uint8ClampedArray;
  copy(fieldID: string): Promise<void>;
  kindOf(value: unknown): string;
}

interface Window {
  graywalk: object;
  graywalkHost: Host;
}
