import type { EditorFinding } from '@asynclint/api/live';
import { memoize, type Range } from '@asynclint/document';
import { hunksBetween, lineAfter } from '../line-changes.js';

type Texts = ReadonlyMap<string, string>;

interface Snapshot {
  readonly findings: readonly EditorFinding[];
  readonly texts: Texts;
}

const isUnparsable = ({ code, path, severity }: EditorFinding): boolean =>
  code === 'parser' && path.length === 0 && severity === 0;

const idOf = ({ code, source, range, message }: EditorFinding): string =>
  [code, source, range.start.line, message].join('\0');

/** The findings of an earlier state on the lines where their text is now. Those on edited lines are dropped, and all fixes. */
function moved({ findings, texts }: Snapshot, path: string, present: Texts): EditorFinding[] {
  const states = new Map([...texts].map(([source, text]) => [source, { text, now: present.get(source) ?? text }]));
  const hunksOf = memoize(({ text, now }: { text: string; now: string }) => hunksBetween(text, now));
  const move = <Place extends { source: string; range: Range }>(place: Place): Place[] => {
    const { start, end } = place.range;
    const state = states.get(place.source);
    const line = state ? lineAfter(hunksOf(state), start.line) : start.line;
    if (line === undefined) return [];
    return [{ ...place, range: { start: { ...start, line }, end: { ...end, line: end.line + line - start.line } } }];
  };
  return findings
    .filter(({ source, documents }) => source === path || documents.includes(path))
    .flatMap((finding) =>
      move({ ...finding, fix: undefined, suggestions: undefined, related: finding.related?.flatMap(move) }),
    );
}

/** While a file is half typed and cannot be parsed, keeps what was found in it and through it when it last could. */
export class CarryOver {
  #snapshots = new Map<string, Snapshot>();

  complete(findings: readonly EditorFinding[], texts: Texts): EditorFinding[] {
    const broken = new Set(findings.filter(isUnparsable).map(({ source }) => source));
    const snapshots = new Map<string, Snapshot>();
    const carried = new Map<string, EditorFinding>();
    for (const path of texts.keys()) {
      const last = this.#snapshots.get(path);
      if (!broken.has(path)) snapshots.set(path, { findings, texts });
      else if (last) {
        snapshots.set(path, last);
        for (const finding of moved(last, path, texts)) if (!isUnparsable(finding)) carried.set(idOf(finding), finding);
      }
    }
    this.#snapshots = snapshots;
    if (carried.size > 0) for (const finding of findings) carried.delete(idOf(finding));
    return [...findings, ...carried.values()];
  }
}
