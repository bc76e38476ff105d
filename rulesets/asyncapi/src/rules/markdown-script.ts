import { modelOf, type Kind } from '@asynclint/asyncapi';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { withoutCode } from '../checks/markdown.js';

const DESCRIBED: readonly Kind[] = [
  ...(['Info', 'Server', 'ServerVariable', 'Channel', 'Parameter', 'Operation', 'OperationTrait'] as const),
  ...(['ReplyAddress', 'Message', 'MessageTrait', 'MessageExample', 'CorrelationId', 'Tag', 'ExternalDocs'] as const),
  ...(['SecurityScheme', 'Schema'] as const),
];

/** What script cannot do without: a tag, or the end of `javascript:`. */
const SUSPECT = /<|[tT]:/;
const SCRIPT_URL = /(?:\]\(|\]:|<|=)\s{0,20}["'<]?\s{0,20}(?:java|vb)script:/i;
/** The attributes of a tag, in which a quoted value may hold `>`. */
const TAG = /<[a-z](?:[^<>"']|"[^<"]*"|'[^<']*')*/gi;
const HANDLER = /[\s/"']on[a-z]{3,30}\s{0,20}=/i;

function scriptIn(markdown: string): string | undefined {
  const text = withoutCode(markdown);
  if (/(?<!\\)<script[\s/>]/i.test(text)) return 'a <script> element';
  if (SCRIPT_URL.test(text)) return 'a link that runs script';
  return text.match(TAG)?.some((tag) => HANDLER.test(tag)) ? 'an HTML event handler' : undefined;
}

const haveNoScript = defineFunction((root) => {
  const model = modelOf(root);
  const problems: Problem[] = [];
  const check = (holder: object, field: string, text: unknown): void => {
    const script = typeof text === 'string' && SUSPECT.test(text) && scriptIn(text);
    if (!script) return;
    const message = `The ${field} has ${script}, which can run in a reader's browser. Remove it, or put it in a code block.`;
    problems.push({ message, from: holder, path: [field] });
  };
  for (const kind of DESCRIBED) {
    for (const { value } of model.objects(kind)) {
      const { description, summary, title } = value;
      if (description) check(value, 'description', description);
      if (summary) check(value, 'summary', summary);
      if (title) check(value, 'title', title);
    }
  }
  return problems;
});

export default defineRule({
  description: 'Descriptions, summaries and titles hold no script.',
  rationale: `Markdown may contain HTML, and a documentation portal that does not sanitise it runs the script for every
reader. The rule finds \`<script>\`, event handlers such as \`onerror\`, and \`javascript:\` links, outside of code blocks
and code spans. It does not replace a sanitiser in the portal.`,
  severity: 'warn',
  tags: ['security'],
  securitySeverity: 6.1,
  given: '$',
  then: { function: haveNoScript },
  examples: {
    bad: `
channels:
  sailings:
    description: Live sailings. <script src="https://example.com/map.js"></script>`,
    good: `
channels:
  sailings:
    description: Live sailings. See the [map](https://example.com/map).`,
  },
});
