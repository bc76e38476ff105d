import type { Finding, RuleSummary } from '@asynclint/engine';
import { jsonText } from '../../json-text.js';
import type { FormatOptions, Formatter, Report } from '../../report.js';
import { grouped, plural } from '../../text.js';
import { sarifResults } from './results.js';
import { sarifRule } from './rules.js';

/** What GitHub keeps of one upload. */
const MOST_RESULTS = 5_000;
const MOST_GZIPPED_BYTES = 10_000_000;

function mostSevere(findings: readonly Finding[], count: number): readonly Finding[] {
  return findings.length <= count ? findings : findings.toSorted((a, b) => a.severity - b.severity).slice(0, count);
}

function cutNotice({ findings: { length } }: Report, count: number): string | undefined {
  if (length <= count) return undefined;
  return `The SARIF report has the ${grouped(count)} most severe of ${plural(length, 'finding')}: ${plural(length - count, 'finding')} of the least severity left out, to stay within the limits of GitHub code scanning.`;
}

const fits = (text: string): boolean =>
  Buffer.byteLength(text) <= MOST_GZIPPED_BYTES ||
  process.getBuiltinModule('node:zlib').gzipSync(text).length <= MOST_GZIPPED_BYTES;

function logText(report: Report, { category }: FormatOptions, count: number): string {
  const findings = mostSevere(report.findings, count);
  const rules = new Map<string, RuleSummary>(report.rules.map((rule) => [rule.id, rule]));
  for (const { code: id, severity } of findings) if (!rules.has(id)) rules.set(id, { id, severity });
  const notice = cutNotice(report, count);
  const run = {
    tool: { driver: { name: 'asynclint', semanticVersion: report.version, rules: [...rules.values()].map(sarifRule) } },
    ...(category && { automationDetails: { id: category.replace(/\/?$/, '/') } }),
    ...(notice !== undefined && {
      invocations: [
        { executionSuccessful: true, toolExecutionNotifications: [{ level: 'warning', message: { text: notice } }] },
      ],
    }),
    columnKind: 'utf16CodeUnits',
    results: sarifResults(report, findings, new Map([...rules.keys()].map((id, index) => [id, index]))),
  };
  return `${jsonText({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, 2)}\n`;
}

export const sarif: Formatter = (report, options) => {
  for (let count = Math.min(MOST_RESULTS, report.findings.length); ; count = Math.floor(count * 0.7)) {
    const text = logText(report, options, count);
    if (count > 0 && !fits(text)) continue;
    const notice = cutNotice(report, count);
    if (notice !== undefined) options.onNotice?.(notice);
    return text;
  }
};
