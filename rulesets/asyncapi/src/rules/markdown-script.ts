import { defineRule, memoize, modelOf, type Model, type Problem } from '@asynclint/rules';
import { withoutCode } from '../checks/markdown.js';
import { onObject } from '../checks/objects.js';
import { fromDiff } from '../examples.js';

/** What script cannot do without: a tag, or the end of `javascript:`. */
const isSuspect = (text: unknown): text is string => typeof text === 'string' && /<|[tT]:/.test(text);
const SCRIPT_URL = /(?:\]\(|\]:|<|=)\s{0,20}["'<]?\s{0,20}(?:java|vb)script:/i;
/** The attributes of a tag, in which a quoted value may hold `>`. */
const TAG = /<[a-z](?:[^<>"']|"[^<"]*"|'[^<']*')*/gi;
const HANDLER = /[\s/"']on[a-z]{3,30}\s{0,20}=/i;

/** The parser is slow, and far slower on lists that nest deeply. Past these limits, code counts as script too. */
const MOST_PARSED = { text: 20_000, document: 200_000 };
const DEEP_NESTING = /^(?:[ \t]*(?:[-+*>]|\d+[.)])){30}/m;

const parsedIn = memoize<Model, { characters: number }>(() => ({ characters: 0 }));

function mayParse(text: string, model: Model): boolean {
  if (text.length > MOST_PARSED.text || DEEP_NESTING.test(text)) return false;
  return (parsedIn(model).characters += text.length) <= MOST_PARSED.document;
}

function scriptIn(text: string): string | undefined {
  if (/(?<!\\)<script[\s/>]/i.test(text)) return 'a <script> element';
  if (SCRIPT_URL.test(text)) return 'a link that runs script';
  return text.match(TAG)?.some((tag) => HANDLER.test(tag)) ? 'an HTML event handler' : undefined;
}

function problemIn(text: unknown, field: string, model: Model): Problem | undefined {
  if (!isSuspect(text) || !scriptIn(text)) return undefined;
  const script = scriptIn(mayParse(text, model) ? withoutCode(text) : text);
  const message = `The ${field} has ${script}, which can run in a reader's browser. Remove it, or put it in a code block.`;
  return script ? { message, field } : undefined;
}

const hasNoScript = onObject(({ value: { description, summary, title } }, { root }) => {
  if (!isSuspect(description) && !isSuspect(summary) && !isSuspect(title)) return undefined;
  return Object.entries({ description, summary, title }).flatMap(
    ([field, text]) => problemIn(text, field, modelOf(root)) ?? [],
  );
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
