import { JSONPath } from 'jsonpath-plus';
import type { Key } from '@asynclint/document';
import { closingBracket, replaceInCode } from './expression-text.js';
import { compileExpression, type Syntax } from './filter-compiler.js';
import { routeOf, type Match } from './match.js';

/** The expression of a filter `[?(…)]` or of a computed name `[(…)]`. */
export interface Expression {
  /** Evaluates it for the entry `key` of the container that `holder` selected. */
  readonly evaluate: (value: unknown, key: Key, holder: Match, root: unknown) => unknown;
  /** Whether the result can depend on how `holder` was reached. */
  readonly looksUp: boolean;
}

const { Script } = (JSONPath.prototype as { safeVm: { Script: new (code: string) => { ast: Syntax } } }).safeVm;

/** Spectral's `~=`, which tests a regular expression. */
const REGEX_OPERATOR = /(@(?:[\w.$]|\[[^\]]*\])*)\s*~=\s*('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")/g;

/** Spectral's `in`, with a list on its right. */
const IN_OPERATOR = /(@(?:[\w.$]|\[[^\]]*\])*)\s+in\s+(\[[^\]]*\])/g;

function parse(code: string): Syntax {
  const withCalls = code.replace(REGEX_OPERATOR, 'search($1, $2)').replace(IN_OPERATOR, '$2.includes($1)');
  const withTypeTests = replaceInCode(withCalls, String.raw`@\w+\(\)`, (test) => `_$_is(@, '${test.slice(1, -2)}')`);
  const withWildcards = replaceInCode(withTypeTests, String.raw`@[\w.$]*?(?:\.\*|\[\*\])`, (path) => {
    return `_$_all(${path.replace(/\.\*$|\[\*\]$/, '')})`;
  });
  const variables = String.raw`@(?:parentProperty|parent|property|root|path|(?![\w$]))|(?<![\w$.])\$(?![\w$])`;
  const script = replaceInCode(
    withWildcards,
    variables,
    (name) => `_$_${name === '$' ? 'root' : name.slice(1) || 'v'}`,
  );
  return new Script(script).ast;
}

/** A filter that holds another filter, such as `@.tags[?(@.name == 'a')]`, matches if that selects anything. */
function nested(code: string): Expression {
  const path = `$${code.trim().slice(1)}`;
  const evaluate = (value: unknown): boolean =>
    (JSONPath({ path, json: value as object, ignoreEvalErrors: true }) as unknown as unknown[] | undefined)?.[0] !==
    undefined;
  return { evaluate, looksUp: false };
}

/** `standard` is for a filter without parentheses, which RFC 9535 defines. Throws if the code cannot be parsed. */
export function parseExpression(code: string, standard: boolean): Expression {
  const inner = code.search(/\[\?\(/);
  if (/^\s*@/.test(code) && inner > 0 && closingBracket(code, inner) === code.trimEnd().length - 1) return nested(code);
  const run = compileExpression(parse(code), standard);
  const wantsPath = code.includes('@path');
  const pathTo = (holder: Match, key: Key): string => JSONPath.toPathString(['$', ...routeOf(holder), key].map(String));
  return {
    looksUp: wantsPath || code.includes('@parent'),
    evaluate: (value, key, holder, root) => {
      const { parent } = holder;
      const path = wantsPath ? pathTo(holder, key) : undefined;
      return run(value, key, parent ? parent.value : null, parent ? holder.key : null, root, path);
    },
  };
}
