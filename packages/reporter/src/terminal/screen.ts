import { colorsFor, type Colors } from '../colors.js';
import type { FormatOptions, Report } from '../report.js';
import { pack, wrap } from './wrap.js';

export interface TerminalOptions extends FormatOptions {
  /** In columns. */
  readonly width: number;
  /** Whether a rule with many findings below the fail severity is cut to a count and its first places. */
  readonly fold: boolean;
  /** Whether to suggest `--only` with this rule. */
  readonly canChoose: (rule: string) => boolean;
  /** By rule, advice on mending many of its findings at once. */
  readonly remedies?: ReadonlyMap<string, string>;
}

type Paint = (text: string) => string;

/** Indenting never leaves less room than this, unless the terminal has less. */
const LEAST_ROOM = 24;

/** Fits text to a terminal. Each line is painted after wrapping, so that no colour runs on past its end. */
export class Screen {
  readonly colors: Colors;
  readonly width: number;

  constructor(
    readonly report: Report,
    readonly options: TerminalOptions,
  ) {
    this.colors = colorsFor(options);
    // A wide character needs two columns.
    this.width = Math.max(options.width, 2);
  }

  text(text: string, indent = 0, paint: Paint = String): string[] {
    return this.#indented((room) => wrap(text, room), indent, paint);
  }

  /** Pieces that are each kept on one line if they can be. */
  pieces(pieces: readonly string[], indent = 0, paint: Paint = String): string[] {
    return this.#indented((room) => pack(pieces, room), indent, paint);
  }

  /** Pieces in a column of their own beside a short label, or below it on a narrow terminal. */
  labelled(label: string, pieces: readonly string[], paint: Paint): string[] {
    const indent = label.length + 3;
    if (this.width - indent < LEAST_ROOM) return [...this.text(label.trimEnd(), 2, paint), ...this.pieces(pieces, 4)];
    const [first = '', ...rest] = this.pieces(pieces, indent);
    return [`  ${paint(label)} ${first.trimStart()}`, ...rest];
  }

  path(path: string, indent = 0, paint: Paint = String): string[] {
    return this.pieces(path.split(/(?<=\/)/), indent, paint);
  }

  #indented(linesIn: (room: number) => string[], wanted: number, paint: Paint): string[] {
    const indent = Math.max(0, Math.min(wanted, this.width - LEAST_ROOM));
    return linesIn(this.width - indent).map((line) => ' '.repeat(indent) + paint(line));
  }
}
