import { modelOf } from '@asynclint/asyncapi';
import { printValue, type JsonObject } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { isKnownWord, keywordsNear, suits } from '../checks/schemas/keywords.js';

/** `min` and `max` stand for another keyword on each type. */
function forType(keywords: string[], { type }: JsonObject): string[] {
  const ending = type === 'string' ? 'Length' : type === 'array' ? 'Items' : 'imum';
  const fitting = keywords.filter((keyword) => keyword.endsWith(ending));
  return fitting.length === 1 ? fitting : keywords;
}

const keywordsAreSpelt = defineFunction((root) => {
  const near = new Map<string, string[]>();
  const problems: Problem[] = [];
  for (const { value: schema } of modelOf(root).objects('Schema')) {
    for (const word in schema) {
      if (isKnownWord(word)) continue;
      let keywords = near.get(word);
      if (!keywords) near.set(word, (keywords = keywordsNear(word)));
      if (keywords.length === 0) continue;
      // Beside the keyword itself, or with a value that the keyword cannot have, the word is an annotation.
      const meant = forType(keywords, schema).filter((each) => schema[each] === undefined && suits(each, schema[word]));
      const [first] = meant;
      if (first === undefined) continue;
      problems.push({
        message: `${printValue(word)} is not a schema keyword, so it has no effect. Did you mean "${meant.join('" or "')}"?`,
        from: schema,
        path: [word],
        on: 'key',
        // Renaming to $ref would switch off the keywords beside it.
        fix:
          meant.length === 1 && (first !== '$ref' || Object.keys(schema).length === 1) ? { rename: first } : undefined,
      });
    }
  }
  return problems;
});

export default defineRule({
  description: 'Schemas have no misspelt keywords.',
  rationale: `JSON Schema allows unknown keywords and ignores them, so \`minlength\` or \`ennum\` silently checks nothing.
A word is reported only if it is near a keyword that the schema lacks, and its value would suit that keyword. Other
words, and all that start with \`x-\`, are taken as annotations.`,
  severity: 'warn',
  given: '$',
  then: { function: keywordsAreSpelt },
  examples: {
    bad: `
components:
  schemas:
    Vessel:
      type: string
      minlength: 3`,
    good: `
components:
  schemas:
    Vessel:
      type: string
      minLength: 3`,
  },
});
