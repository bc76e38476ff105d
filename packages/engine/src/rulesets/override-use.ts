import { entryOf, hasEntry, isUrl, parsePointer, type Document, type SourceFile } from '@asynclint/document';
import type { Override } from './overrides.js';

function holds({ data, unparsable }: SourceFile, pointer: string): boolean {
  if (unparsable) return true;
  if (!/^(?:\/|$)/.test(pointer)) return false;
  let value = data;
  for (const key of parsePointer(pointer)) {
    if (!hasEntry(value, key)) return false;
    value = entryOf(value, key);
  }
  return true;
}

/** A ruleset from a package or a URL is written for many projects, and its users cannot edit it. */
const isShared = ({ source: { location } }: Override): boolean =>
  isUrl(location) || /[\\/]node_modules[\\/]/.test(location);

/** Keeps track of the overrides that have matched nothing so far in a run. */
export class OverrideUse {
  /** Each with the files that match its glob and lack its pointer. */
  readonly #unmatched: Map<Override, Set<string>>;

  constructor(private readonly overrides: readonly Override[]) {
    this.#unmatched = new Map(overrides.filter((each) => !isShared(each)).map((each) => [each, new Set()]));
  }

  /** Returns whether the document has told anything new. */
  note({ files }: Document): boolean {
    let isNew = false;
    for (const [override, lacking] of this.#unmatched) {
      for (const [location, file] of files) {
        if (!override.matches(location)) continue;
        isNew ||= !lacking.has(location);
        if (holds(file, override.pointer ?? '')) this.#unmatched.delete(override);
        else lacking.add(location);
      }
    }
    return isNew;
  }

  async notices(cwd: string, rulesetFiles: ReadonlySet<string>): Promise<string[]> {
    if (this.#unmatched.size === 0) return [];
    const { unmatchedNotices } = await import('./unmatched-overrides.js');
    return unmatchedNotices(this.overrides, this.#unmatched, cwd, rulesetFiles);
  }
}
