import type { RuleExample, RuleSummary, Severity } from '@asynclint/engine';

export const LEVELS = ['error', 'warning', 'note', 'note'] as const satisfies Record<Severity, string>;

const LONGEST_DESCRIPTION = 1024;
const MOST_TAGS = 9;

const clipped = (text: string): string =>
  text.length > LONGEST_DESCRIPTION ? `${text.slice(0, LONGEST_DESCRIPTION - 1)}…` : text;

function exampleBlock(title: string, examples: RuleExample | RuleExample[] | undefined): string[] {
  const [example] = [examples].flat();
  return typeof example === 'string' ? [`${title}:\n\n\`\`\`yaml\n${example.trim()}\n\`\`\``] : [];
}

/** GitHub wants every text filled in, also for a rule that has none, and shows a link only if it is in the help. */
export function sarifRule(rule: RuleSummary): object {
  const { id, rationale, documentationUrl, specification, securitySeverity, examples } = rule;
  const url = documentationUrl ?? specification;
  const links = Object.entries({ Documentation: documentationUrl, Specification: specification }).filter(
    ([, to]) => to,
  );
  const description = rule.description?.trim() || `Findings of the rule ${id}.`;
  const isSecurity = securitySeverity !== undefined;
  const tags = new Set([...(isSecurity ? ['security'] : []), 'asyncapi', ...(rule.tags ?? [])]);
  const prose = rationale ? [description, rationale] : [description];
  const markdown = [...prose, ...exampleBlock('Reported', examples?.bad), ...exampleBlock('Correct', examples?.good)];
  return {
    id,
    shortDescription: { text: clipped(description.split('\n', 1)[0] ?? description) },
    fullDescription: {
      text: clipped([description, rationale?.split('\n\n', 1)[0] ?? ''].join(' ').replace(/\s+/g, ' ').trim()),
    },
    help: {
      text: [...prose, ...links.map(([, to]) => to)].join('\n\n'),
      markdown: [...markdown, ...links.map(([title, to]) => `[${title}](<${to}>)`)].join('\n\n'),
    },
    ...(url !== undefined && URL.canParse(url) && { helpUri: new URL(url).href }),
    defaultConfiguration: { level: LEVELS[rule.severity] },
    properties: {
      tags: [...tags].slice(0, MOST_TAGS),
      ...(isSecurity && { 'security-severity': securitySeverity.toFixed(1) }),
    },
  };
}
