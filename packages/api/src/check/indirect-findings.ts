import { Linter, type Finding } from '@asynclint/engine';
import { ASYNCAPI_DIALECT } from '../setup/dialect.js';
import type { RunPlan } from './plan.js';

const keyOf = ({ code, source, path, missing }: Finding): string => JSON.stringify([code, source, path, missing]);

/**
 * Of the catalog's findings in unchanged documents, those that the change has caused: a receiver has lost its only
 * sender, say. They are the ones that the catalog did not have before.
 */
export async function causedByChange(findings: readonly Finding[], plan: RunPlan): Promise<Finding[]> {
  if (findings.length === 0 || !plan.readBase) return [];
  const linter = new Linter(plan.setup.ruleset, ASYNCAPI_DIALECT, { settings: plan.options });
  for await (const document of plan.readBase()) await linter.check(document, { as: 'counterpart' });
  const known = new Set((await linter.finish()).map(keyOf));
  return findings.filter((finding) => !known.has(keyOf(finding)));
}
