export const HIGHEST_FIELD_NUMBER: number = 2 ** 29 - 1;
export const HIGHEST_INT32: number = 2 ** 31 - 1;

export interface IntegerType {
  readonly bits: 32 | 64;
  readonly lowest: bigint;
  readonly highest: bigint;
}

export const SCALAR_TYPES: readonly string[] = [
  ...['string', 'bytes', 'bool', 'double', 'float', 'int32', 'int64', 'uint32', 'uint64'],
  ...['sint32', 'sint64', 'fixed32', 'fixed64', 'sfixed32', 'sfixed64'],
];

/** The size and range of a scalar type that holds integers. */
export function integerType(name: string): IntegerType | undefined {
  if (!SCALAR_TYPES.includes(name) || !/\d$/.test(name)) return undefined;
  const bits = name.endsWith('32') ? 32 : 64;
  const lowest = /^(uint|fixed)/.test(name) ? 0n : -(2n ** BigInt(bits - 1));
  return { bits, lowest, highest: lowest + 2n ** BigInt(bits) - 1n };
}
