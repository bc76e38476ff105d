import { parseAst } from 'rollup/parseAst';

interface Node {
  readonly type?: string;
  readonly start?: number;
  readonly properties?: readonly Node[];
}

/** The offset of each spread that opens an object literal. */
function leadingSpreads(code: string): number[] {
  const offsets: number[] = [];
  const pending: Node[] = [parseAst(code)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const first = node.type === 'ObjectExpression' ? node.properties?.[0] : undefined;
    if (first?.type === 'SpreadElement') offsets.push(first.start as number);
    for (const child of Object.values(node)) if (typeof child === 'object' && child) pending.push(child as Node);
  }
  return offsets.sort((a, b) => a - b);
}

/**
 * Writes `{ ...a, b }` as `{ ...null, ...a, b }`, which means the same. The V8 of Node 20 makes the first form by
 * cloning `a`, and then gives each such object a hidden class of its own, which slows all code that reads it. That was
 * 2 to 4% of a run.
 */
export function withoutLeadingSpreads(code: string): string {
  const offsets = leadingSpreads(code);
  return [0, ...offsets].map((start, index) => code.slice(start, offsets[index])).join('...null,');
}
