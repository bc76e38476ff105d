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

/** Paints the closing count by the worst finding. */
export function headline(report: Report, colors: Colors, count: string): string {
  const worst = report.findings.reduce<Severity>((least, { severity }) => (severity < least ? severity : least), 3);
  return colors.bold(report.findings.length === 0 ? colors.green(count) : colors.severity(worst, count));
}

export function coloredSummary(report: Report, colors: Colors): string {
  const [count, ...notes] = summaryLines(report);
  return `${[headline(report, colors, count), ...notes].join('\n')}\n`;
}
