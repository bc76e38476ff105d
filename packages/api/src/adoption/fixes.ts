import { Lines, decode, encode, isUrl, type DecodedText } from '@asynclint/document';
import { LintError, type Finding, type Fix } from '@asynclint/engine';
import { groupBy, plural, shownPath } from '@asynclint/reporter';
import type { FixedFile } from '../options.js';
import { runPass, type PassPlan, type PassResult } from '../pass.js';
import { Workspace, type LocalReader } from '../workspace.js';
import { writeWhole } from '../write-whole.js';

/** One fix can bring the next to light. Each round starts from a fresh lint. */
const MOST_ROUNDS = 10;

interface Draft {
  readonly original: DecodedText;
  text: string;
  fixes: number;
}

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
    private readonly plan: PassPlan,
    private readonly read: LocalReader,
  ) {}

  /** The files with the fixes so far, and with one more text on trial. */
  workspace(trial?: { source: string; text: string }): Workspace {
    const draftOf = (path: string): Uint8Array | undefined => {
      const draft = this.#drafts.get(path);
      return draft && encode({ ...draft.original, text: path === trial?.source ? trial.text : draft.text });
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

  /** Returns the pass as it is with the fixes in place. */
  async run(first: PassResult): Promise<PassResult> {
    let pass = first;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const fixable = pass.findings.filter(
        ({ fix, source }) => fix && !isUrl(source) && !/[\\/]node_modules[\\/]/.test(source),
      );
      const known = errorKeys(pass.findings);
      let progress = 0;
      this.#refused = 0;
      for (const [source, findings] of groupBy(fixable, (finding) => finding.source)) {
        const draft = this.#draft(source);
        if (!draft) continue;
        const safe = await this.#safeAmong(
          findings.flatMap(({ fix }) => fix ?? []),
          [],
          { source, text: draft.text, pass, known },
        );
        const { text, count } = applied(draft.text, safe);
        this.#refused += findings.length - safe.length;
        if (text === draft.text) continue;
        Object.assign(draft, { text, fixes: draft.fixes + count });
        progress++;
      }
      if (progress === 0) break;
      pass = await runPass(this.plan, this.workspace());
    }
    return pass;
  }

  /** Writes each fixed file whole. One that is in memory is left to the caller. */
  write(isInMemory: (path: string) => boolean): void {
    for (const { source, before, after } of this.fixed.filter((file) => !isInMemory(file.source))) {
      const present = decode(this.read(source), this.plan.setup.encoding);
      if (present.text !== before)
        throw new LintError(`${source} changed while it was being fixed, and was left alone. Run --fix again.`);
      writeWhole(source, encode({ ...present, text: after }));
    }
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
  async #safeAmong(fixes: Fix[], accepted: Fix[], trial: Trial): Promise<Fix[]> {
    if (await this.#addsNoError(applied(trial.text, [...accepted, ...fixes]).text, trial))
      return [...accepted, ...fixes];
    if (fixes.length === 1) return accepted;
    const half = fixes.length >> 1;
    return this.#safeAmong(fixes.slice(half), await this.#safeAmong(fixes.slice(0, half), accepted, trial), trial);
  }

  async #addsNoError(text: string, { source, pass, known }: Trial): Promise<boolean> {
    const { setup, inputs } = this.plan;
    const { original } = this.#drafts.get(source) as Draft;
    if (decode(encode({ ...original, text }), setup.encoding).text !== text) return false;
    const needsAll = setup.ruleset.running().some(({ scope }) => scope === 'catalog');
    const documents = needsAll
      ? inputs.documents
      : new Map(pass.reachedBy.get(source)?.map((document) => [document, 'named' as const]));
    const plan = {
      ...this.plan,
      inputs: { ...inputs, documents },
      options: { ...this.plan.options, onProgress: undefined },
    };
    const { findings } = await runPass(plan, this.workspace({ source, text }));
    return [...errorKeys(findings)].every(([key, errors]) => errors.length <= (known.get(key)?.length ?? 0));
  }
}

interface Trial {
  readonly source: string;
  readonly text: string;
  readonly pass: PassResult;
  readonly known: ReadonlyMap<string, Finding[]>;
}
