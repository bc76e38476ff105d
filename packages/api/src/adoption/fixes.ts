import { Lines, decode, encode, groupBy, isUrl, type DecodedText } from '@asynclint/document';
import { LintError, type Finding, type Fix } from '@asynclint/engine';
import { plural, shownPath } from '@asynclint/reporter';
import type { FixedFile } from '../options.js';
import { checkDocuments, type Checked } from '../check/check-documents.js';
import type { RunPlan } from '../check/plan.js';
import { Workspace, type LocalReader } from '../inputs/workspace.js';
import { insistOnWritable, writeWhole } from '../write-whole.js';

/** One fix can bring the next to light. Each round starts from a fresh lint. */
const MOST_ROUNDS = 10;

interface Draft {
  readonly original: DecodedText;
  text: string;
  fixes: number;
}

/** New texts on trial, by file, each with the number of fixes that led to it. */
type Changes = Map<string, { text: string; count: number }>;

/** Findings whose fixes add no error, and what those fixes change. */
interface Accepted {
  readonly findings: Finding[];
  readonly changes: Changes;
}

/** The lint that a trial is compared with. */
interface Before {
  readonly checked: Checked;
  readonly errors: ReadonlyMap<string, Finding[]>;
}

const isFixable = ({ fix, source }: Finding): boolean =>
  fix !== undefined && !isUrl(source) && !/[\\/]node_modules[\\/]/.test(source);

/** Edits never add or remove a line, so an error is the same one if its rule, file and line are. */
const errorKeys = (findings: readonly Finding[]): Map<string, Finding[]> =>
  groupBy(
    findings.filter(({ severity }) => severity === 0),
    ({ code, source, range }) => `${code}\0${source}\0${range.start.line}`,
  );

/** Applies fixes from the end of the text to its start. One that overlaps another waits for the next round. */
function applied(text: string, fixes: readonly Fix[]): { text: string; count: number } {
  const lines = new Lines(text);
  const edits = fixes
    .flatMap((fix) => fix.edits)
    .map(({ range, text: insert }) => ({ start: lines.offset(range.start), end: lines.offset(range.end), insert }));
  const parts: string[] = [];
  let rest = text.length;
  for (const { start, end, insert } of edits.sort((a, b) => b.start - a.start)) {
    if (end > rest) continue;
    parts.push(text.slice(end, rest), insert);
    rest = start;
  }
  return { text: text.slice(0, rest) + parts.reverse().join(''), count: parts.length / 2 };
}

/** Works out fixes in memory, and keeps only those after which a fresh lint shows no new error. */
export class Fixer {
  readonly #drafts = new Map<string, Draft>();
  #refused = 0;

  constructor(
    private readonly plan: RunPlan,
    private readonly read: LocalReader,
  ) {}

  /** The files with the fixes so far, and with further changes on trial. */
  workspace(trial?: Changes): Workspace {
    const draftOf = (path: string): Uint8Array | undefined => {
      const draft = this.#drafts.get(path);
      return draft && encode({ ...draft.original, text: (trial?.get(path) ?? draft).text });
    };
    return new Workspace(this.plan.setup, (path) => draftOf(path) ?? this.read(path));
  }

  get fixed(): FixedFile[] {
    const changed = [...this.#drafts].filter(([, { original, text }]) => text !== original.text);
    return changed.map(([source, { original, text, fixes }]) => ({
      source,
      before: original.text,
      after: text,
      fixes,
    }));
  }

  /** Returns the findings as they are with the fixes in place. */
  async run(first: Checked): Promise<Checked> {
    let checked = first;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const before = { checked, errors: errorKeys(checked.findings) };
      const touched = new Set<string>();
      this.#refused = 0;
      for (const [source, findings] of groupBy(checked.findings.filter(isFixable), (finding) => finding.source)) {
        // The positions in a file that has changed in this round are out of date.
        if (touched.has(source) || !this.#draft(source)) continue;
        const safe = await this.#safeAmong(findings, { findings: [], changes: new Map() }, before);
        this.#refused += findings.length - safe.findings.length;
        for (const [path, { text, count }] of safe.changes) {
          const draft = this.#drafts.get(path) as Draft;
          if (text === draft.text) continue;
          Object.assign(draft, { text, fixes: draft.fixes + count });
          touched.add(path);
        }
      }
      if (touched.size === 0) break;
      checked = await checkDocuments(this.plan, this.workspace());
    }
    return checked;
  }

  /** Writes each fixed file whole, and none if one is read-only. One that is in memory is left to the caller. */
  write(isInMemory: (path: string) => boolean): void {
    const files = this.fixed.filter((file) => !isInMemory(file.source));
    const contents = files.map(({ source, before, after }) => {
      insistOnWritable(source);
      const present = decode(this.read(source), this.plan.setup.encoding);
      if (present.text !== before)
        throw new LintError(`${source} changed while it was being fixed, so nothing was written. Run --fix again.`);
      return { source, content: encode({ ...present, text: after }) };
    });
    for (const { source, content } of contents) writeWhole(source, content);
  }

  notices(isDryRun: boolean): string[] {
    const { fixed } = this;
    const count = plural(
      fixed.reduce((sum, { fixes }) => sum + fixes, 0),
      'problem',
    );
    const where =
      fixed.length === 1 && fixed[0] ? shownPath(this.plan.setup, fixed[0].source) : plural(fixed.length, 'file');
    return [
      fixed.length === 0 ? 'Nothing was found to fix.' : `${isDryRun ? 'Would fix' : 'Fixed'} ${count} in ${where}.`,
      ...(this.#refused > 0
        ? [`${plural(this.#refused, 'problem')} left to fix by hand, since the fix brings other errors to light.`]
        : []),
    ];
  }

  /** Undefined for a file whose bytes would not survive being decoded and encoded. */
  #draft(source: string): Draft | undefined {
    if (!this.#drafts.has(source)) {
      const content = this.read(source);
      const original = decode(content, this.plan.setup.encoding);
      if (encode(original).equals(Buffer.from(content)))
        this.#drafts.set(source, { original, text: original.text, fixes: 0 });
    }
    return this.#drafts.get(source);
  }

  /** Tries all the fixes at once, and halves them for as long as they add an error. */
  async #safeAmong(candidates: Finding[], accepted: Accepted, before: Before): Promise<Accepted> {
    const findings = [...accepted.findings, ...candidates];
    const changes = await this.#settled(findings, before);
    if (changes) return { findings, changes };
    if (candidates.length === 1) return accepted;
    const half = candidates.length >> 1;
    const first = await this.#safeAmong(candidates.slice(0, half), accepted, before);
    return this.#safeAmong(candidates.slice(half), first, before);
  }

  /** Applies some fixes, then those of the errors that they bring to light. Undefined if a new error remains. */
  async #settled(findings: Finding[], before: Before): Promise<Changes | undefined> {
    const changes: Changes = new Map();
    for (let round = 0, due = findings; round < MOST_ROUNDS; round++) {
      if (!this.#apply(due, changes)) return undefined;
      const added = [...errorKeys(await this.#lint(changes, before.checked))]
        .filter(([key, errors]) => errors.length > (before.errors.get(key)?.length ?? 0))
        .map(([, errors]) => errors.filter(isFixable));
      if (added.length === 0) return changes;
      if (added.some((fixable) => fixable.length === 0)) return undefined;
      due = added.flat();
    }
    return undefined;
  }

  /** False if a file's encoding cannot hold the result. */
  #apply(findings: Finding[], changes: Changes): boolean {
    return [...groupBy(findings, ({ source }) => source)].every(([source, group]) => {
      const draft = this.#draft(source);
      if (!draft) return false;
      const earlier = changes.get(source) ?? { text: draft.text, count: 0 };
      const { text, count } = applied(
        earlier.text,
        group.flatMap(({ fix }) => fix ?? []),
      );
      changes.set(source, { text, count: earlier.count + count });
      return decode(encode({ ...draft.original, text }), this.plan.setup.encoding).text === text;
    });
  }

  /** Lints the documents that some changes can affect. */
  async #lint(changes: Changes, { reachedBy }: Checked): Promise<Finding[]> {
    const { setup, inputs, options } = this.plan;
    const reaching = [...changes.keys()].flatMap((source) => reachedBy.get(source) ?? []);
    const documents = setup.ruleset.running().some(({ scope }) => scope === 'catalog')
      ? inputs.documents
      : new Map(reaching.map((document) => [document, 'named' as const]));
    const plan = { ...this.plan, inputs: { ...inputs, documents }, options: { ...options, onProgress: undefined } };
    return (await checkDocuments(plan, this.workspace(changes))).findings;
  }
}
