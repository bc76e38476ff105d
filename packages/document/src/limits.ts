/** What one untrusted document may cost. docs/security.md states these figures. */
export const LIMITS = {
  fileBytes: 64 * 2 ** 20,
  nesting: 500,
  filesPerDocument: 10_000,
  referenceChain: 500,
  /** Values that YAML aliases may stand for in one file, were each alias written out. */
  aliasedValues: 10_000_000,
  mergedEntries: 500_000,
} as const;

/** The bytes that V8 may use, which `--max-old-space-size` sets. */
export function heapLimit(): number {
  return process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
}
