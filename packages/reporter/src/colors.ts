import picocolors from 'picocolors';
import type { Severity } from '@asynclint/engine';
import type { FormatOptions, Report } from './report.js';
import { summaryLines } from './summary.js';

export type Colors = ReturnType<typeof picocolors.createColors> & {
  severity: (severity: Severity, text: string) => string;
};

export function colorsFor({ color = false }: FormatOptions): Colors {
  const colors = picocolors.createColors(color);
  const bySeverity = [colors.red, colors.yellow, colors.blue, colors.cyan] as const;
  return { ...colors, severity: (severity, text) => bySeverity[severity](text) };
}

export function coloredSummary(report: Report, colors: Colors): string {
  const [count, ...notes] = summaryLines(report);
  const worst = report.findings.reduce<Severity>((least, { severity }) => (severity < least ? severity : least), 3);
  const headline = report.findings.length === 0 ? colors.green(count) : colors.severity(worst, count);
  return `${[colors.bold(headline), ...notes].join('\n')}\n`;
}
