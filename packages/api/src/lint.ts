import { ENGINE_RULES, LintError, severityOf, summaryOf, type Finding } from '@asynclint/engine';
import { plural } from '@asynclint/reporter';
import { Baseline } from './adoption/baseline.js';
import { findDocuments, type Inputs } from './inputs/find-documents.js';
import type { FixedFile, Input, LintOptions, LintResult } from './options.js';
import { runPass, type PassPlan, type PassResult } from './pass.js';
import { setUp, type Setup } from './setup/setup.js';
import { VERSION } from './version.js';
import { Workspace, overlaid, type LocalReader } from './workspace.js';

async function planOf(setup: Setup, inputs: Inputs, options: LintOptions, read: LocalReader): Promise<PassPlan> {
  const { against, changedSince } = options;
  if (against === undefined && changedSince === undefined) return { setup, inputs, options };
  const { changeTest, findEarlier } = await import('./history/index.js');
  const isWanted = changedSince === undefined ? undefined : changeTest(changedSince, setup, inputs);
  const earlier = against === undefined ? undefined : await findEarlier(against, setup, inputs, read);
  return { setup, inputs, options, isWanted, earlier };
}

function insistOnDocuments({ documents, unwanted }: PassResult, { inputs, options }: PassPlan): void {
  if (documents.length > 0) return;
  if (unwanted > 0) {
    inputs.notices.push(
      `No document has changed since ${options.changedSince}: ${plural(unwanted, 'document')} left unchecked.`,
    );
    return;
  }
  const problem =
    inputs.documents.size > 0 && options.ignoreUnknownFormat
      ? 'No file is of a format that the rules apply to.'
      : 'No AsyncAPI document was found.';
  throw new LintError([...inputs.notices, problem, 'Name a document, or a folder that holds one.'].join(' '));
}

function hasFailed(findings: readonly Finding[], { setup, options, inputs }: PassPlan): boolean {
  const warnings = findings.filter(({ severity }) => severity === 1).length;
  const isOver = warnings > (options.maxWarnings ?? Infinity);
  if (isOver) inputs.notices.push(`Too many warnings: ${warnings}, and at most ${options.maxWarnings} are allowed.`);
  return isOver || findings.some(({ severity }) => severity <= severityOf(setup.failSeverity));
}

/**
 * Lints files, folders, globs and documents in memory. Without inputs, it lints the AsyncAPI documents below the
 * working folder. It rejects with a `LintError` if the run cannot be made.
 */
export async function lint(input: Input | readonly Input[] = [], options: LintOptions = {}): Promise<LintResult> {
  const setup = await setUp(options);
  const baseline = Baseline.open(setup, options);
  const inputs = await findDocuments([input].flat(), setup, options);
  const read = overlaid((path) => inputs.texts.get(path), options.read);
  const plan = await planOf(setup, inputs, options, read);
  let workspace = new Workspace(setup, read);
  let pass = await runPass(plan, workspace);
  insistOnDocuments(pass, plan);

  let fixed: FixedFile[] = [];
  if (options.fix) {
    const fixer = new (await import('./adoption/fixes.js')).Fixer(plan, read);
    const after = await fixer.run(pass);
    if (options.fix !== 'dry-run') {
      fixer.write((path) => inputs.texts.has(path) || options.read?.(path) !== undefined);
      // What is still there could not be fixed safely, and must not be offered again.
      for (const finding of after.findings) delete finding.fix;
      [pass, workspace] = [after, fixer.workspace()];
    }
    fixed = fixer.fixed;
    inputs.notices.push(...fixer.notices(options.fix === 'dry-run'));
  }

  const { findings, ...counts } = (await baseline?.sift(pass, inputs, workspace.textOf)) ?? {
    findings: pass.findings,
    baselined: 0,
    fixedInBaseline: 0,
  };
  const failed = hasFailed(findings, plan);
  return {
    findings,
    failed,
    failSeverity: setup.failSeverity,
    documents: pass.documents,
    rules: [...setup.ruleset.running().map(summaryOf), ...ENGINE_RULES],
    ruleset: setup.rulesetName,
    hidden: { ignored: pass.ignored, ...counts },
    fixed,
    notices: [...new Set([...setup.notices, ...inputs.notices])],
    cwd: setup.cwd,
    root: setup.root,
    version: VERSION,
    textOf: workspace.textOf,
  };
}
