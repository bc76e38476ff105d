import { JSONPathEnvironment, JSONPathNode, type JSONValue, type jsonpath } from 'json-p3';
import type { Expression } from './steps.js';

const environment = new JSONPathEnvironment();

// The library walks `..` as a tree, to a depth of 50. A view is a graph, which can be a vast tree and a deeper one.
Object.getPrototypeOf(environment.compile('$..*').segments[0]).visit = function* ({ value, root }: JSONPathNode) {
  const reached = new Set([value]);
  for (const each of reached) {
    if (typeof each !== 'object' || each === null) continue;
    yield new JSONPathNode(each, [], root);
    for (const child of Object.values(each)) reached.add(child);
  }
};

/** A filter as RFC 9535 defines it. Throws if the code is not one. */
export function parseStandardFilter(code: string): Expression {
  const [selector] = environment.compile(`$[?${code}]`).segments[0]?.selectors ?? [];
  const { expression } = selector as jsonpath.selectors.FilterSelector;
  return {
    looksUp: false,
    evaluate: (value, _key, _holder, root) =>
      expression.evaluate({ environment, currentValue: value as JSONValue, rootValue: root as JSONValue }),
  };
}
