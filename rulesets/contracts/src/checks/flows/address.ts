/** An address with every parameter written as `{}`, since the names are local to a document. */
export const patternOf = (address: string): string => address.replace(/\{[^{}]*\}/g, '{}');
