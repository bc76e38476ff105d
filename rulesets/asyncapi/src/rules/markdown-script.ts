import { defineRule, type Problem } from '@asynclint/rules';
import { withoutCode } from '../checks/markdown.js';
import { onObject } from '../checks/objects.js';
import { fromDiff } from '../examples.js';

/** What script cannot do without: a tag, or the end of `javascript:`. */
const isSuspect = (text: unknown): text is string => typeof text === 'string' && /<|[tT]:/.test(text);
const SCRIPT_URL = /(?:\]\(|\]:|<|=)\s{0,20}["'<]?\s{0,20}(?:java|vb)script:/i;
/** The attributes of a tag, in which a quoted value may hold `>`. */
const TAG = /<[a-z](?:[^<>"']|"[^<"]*"|'[^<']*')*/gi;
const HANDLER = /[\s/"']on[a-z]{3,30}\s{0,20}=/i;

/** The parser takes more than linear time on some text. In longer text, code counts as script too. */
const LONGEST_PARSED = 20_000;

function scriptIn(text: string): string | undefined {
  if (/(?<!\\)<script[\s/>]/i.test(text)) return 'a <script> element';
  if (SCRIPT_URL.test(text)) return 'a link that runs script';
  return text.match(TAG)?.some((tag) => HANDLER.test(tag)) ? 'an HTML event handler' : undefined;
}

function problemIn(text: unknown, field: string): Problem | undefined {
  if (!isSuspect(text) || !scriptIn(text)) return undefined;
  const script = scriptIn(text.length > LONGEST_PARSED ? text : withoutCode(text));
  const message = `The ${field} has ${script}, which can run in a reader's browser. Remove it, or put it in a code block.`;
  return script ? { message, field } : undefined;
}

const hasNoScript = onObject(({ value: { description, summary, title } }) => {
  if (!isSuspect(description) && !isSuspect(summary) && !isSuspect(title)) return undefined;
  return Object.entries({ description, summary, title }).flatMap(([field, text]) => problemIn(text, field) ?? []);
});

export default defineRule({
  description: 'Descriptions, summaries and titles hold no script.',
  rationale: `Markdown may contain HTML, and a documentation portal that does not sanitise it runs the script for every
reader. The rule finds \`<script>\`, event handlers such as \`onerror\`, and \`javascript:\` links, outside of code blocks
and code spans. It does not replace a sanitiser in the portal.`,
  severity: 'warn',
  tags: ['security'],
  securitySeverity: 6.1,
  applyTraits: false,
  given: [
    ...['#Info', '#Server', '#ServerVariable', '#Channel', '#Parameter', '#Operation', '#OperationTrait', '#Tag'],
    ...['#ReplyAddress', '#Message', '#MessageTrait', '#Example', '#CorrelationId', '#ExternalDocs'],
    ...['#SecurityScheme', '#Schema'],
  ],
  then: { function: hasNoScript },
  examples: fromDiff(`
  channels:
    sailings:
-     description: Live sailings. <script src="https://example.com/map.js"></script>
+     description: Live sailings. See the [map](https://example.com/map).`),
});
