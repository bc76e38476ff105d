import type { Formatter } from '../report.js';
import { localPlace, messageWithOrigin, pathFrom, printable } from '../text.js';

const SEVERITIES = ['ERROR', 'WARNING', 'INFO', 'INFO'] as const;

function serviceMessage(name: string, attributes: Record<string, string | number>): string {
  const escape = (text: string): string =>
    printable(
      text
        .replace(/['|[\]]/g, '|$&')
        .replaceAll('\n', '|n')
        .replaceAll('\r', '|r'),
    );
  return `##teamcity[${name}${Object.entries(attributes)
    .map(([key, value]) => ` ${key}='${escape(String(value))}'`)
    .join('')}]\n`;
}

/** Inspections, each type declared once before its first use. */
export const teamcity: Formatter = ({ findings, rules, root }) => {
  const descriptions = new Map(rules.map(({ id, description }) => [id, description]));
  const types = [...new Set(findings.map(({ code }) => code))].map((id) => {
    return serviceMessage('inspectionType', {
      id,
      name: id,
      description: descriptions.get(id) ?? id,
      category: 'asyncapi',
    });
  });
  const inspections = findings.map((finding) => {
    const { source, range } = localPlace(finding);
    return serviceMessage('inspection', {
      typeId: finding.code,
      message: messageWithOrigin(finding),
      file: pathFrom(root, source),
      line: range.start.line + 1,
      SEVERITY: SEVERITIES[finding.severity],
    });
  });
  return [...types, ...inspections].join('');
};
