import { ENGINE_RULES, LintError, severityOf, summaryOf } from '@asynclint/engine';
import { findDocuments } from './inputs/find-documents.js';
import type { Input, LintOptions, LintResult } from './options.js';
import { runPass, type PassPlan } from './pass.js';
import { setUp } from './setup/setup.js';
import { VERSION } from './version.js';
import { Workspace, overlaid } from './workspace.js';

/**
 * Lints files, folders, globs and documents in memory. Without inputs, it lints the AsyncAPI documents below the
 * working folder. It rejects with a `LintError` if the run cannot be made.
 */
export async function lint(input: Input | readonly Input[] = [], options: LintOptions = {}): Promise<LintResult> {
  const setup = await setUp(options);
  const inputs = await findDocuments([input].flat(), setup, options);
  const { cwd, root, ruleset, failSeverity } = setup;
  const notices = [...inputs.notices];
  const read = overlaid((path) => inputs.texts.get(path), options.read);
  const workspace = new Workspace(setup, read);
  const earlier =
    options.against === undefined
      ? undefined
      : await (await import('./history/earlier.js')).findEarlier(options.against, setup, inputs, read, notices);
  const plan: PassPlan = { setup, inputs, options, earlier };
  const { findings, documents, ignored } = await runPass(plan, workspace);
  if (documents.length === 0) {
    throw new LintError(
      [...notices, 'No AsyncAPI document was found. Name a file, or a folder that holds one.'].join(' '),
    );
  }
  return {
    findings,
    documents,
    rules: [...[...ruleset.known.values()].filter((rule) => ruleset.runs(rule)).map(summaryOf), ...ENGINE_RULES],
    hidden: { ignored, baselined: 0, fixedInBaseline: 0 },
    failed: findings.some(({ severity }) => severity <= severityOf(failSeverity)),
    failSeverity,
    ruleset: setup.rulesetName,
    fixed: [],
    notices,
    cwd,
    root,
    version: VERSION,
    textOf: workspace.textOf,
  };
}
