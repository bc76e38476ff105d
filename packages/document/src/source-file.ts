import { Layout, type Span } from './layout.js';
import { Lines } from './lines.js';
import type { Origin, Place } from './origin.js';

/** Something wrong with a file's text. A `fatal` fault leaves the file without data. */
export interface Fault {
  readonly kind: 'fatal' | 'duplicate-key' | 'warning';
  readonly message: string;
  readonly span: Span;
  readonly place?: Place;
}

/** One file: its text, its data as written, and the offsets that tie the two together. */
export class SourceFile {
  data: unknown = undefined;
  layout: Layout;
  faults: Fault[] = [];
  /** The objects that have an `$id` or `$anchor`. */
  identified: Origin[] = [];
  readonly root: Place = { file: this, holder: undefined, key: '' };
  #lines: Lines | undefined;

  constructor(
    /** An absolute path or a URL. */
    readonly location: string,
    readonly text: string,
    /** The encoding of the bytes that the text came from. */
    readonly encoding: string = 'utf-8',
  ) {
    this.layout = new Layout(text);
  }

  get lines(): Lines {
    return (this.#lines ??= new Lines(this.text));
  }

  get unparsable(): boolean {
    return this.faults.some(({ kind }) => kind === 'fatal');
  }

  /** Forgets what an abandoned attempt at parsing left behind. */
  reset(): void {
    this.data = undefined;
    this.layout = new Layout(this.text);
    this.faults = [];
    this.identified = [];
  }
}
