/** A string, which is kept, or a comment. Either may run to the end of the text, so no start is tried twice. */
const PROTOBUF_ASIDE = /("[^"\n]*"?)|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/g;

const tokensOf = (text: string): string =>
  (text.replace(PROTOBUF_ASIDE, (_, kept?: string) => kept ?? ' ').match(/\w+|\S/g) ?? []).join(' ');

/** Whether two Protobuf schemas differ only in comments and white space. */
export const isSameProtobuf = (a: string, b: string): boolean => a === b || tokensOf(a) === tokensOf(b);
