import { describeValue } from '../phrases.js';
import { unexpected, type Fault } from '../validation/result.js';
import { integerType, type IntegerType } from './scalars.js';

const NUMBER = /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const HIGHEST_FLOAT = 3.4028236e38;
const LONGEST_DURATION = 315_576_000_000;
const TIMESTAMP =
  /^(?!0000)(\d{4}-\d\d-\d\d)T(?:[01]\d|2[0-3])(?::[0-5]\d){2}(?:\.\d{1,9})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/** Every number may also be written as a string. */
const numberIn = (value: unknown): number | undefined =>
  typeof value === 'number' ? value : typeof value === 'string' && NUMBER.test(value) ? Number(value) : undefined;

function integerFault(value: unknown, { bits, lowest, highest }: IntegerType): Fault | undefined {
  const number = numberIn(value);
  if (number === undefined || !Number.isInteger(number)) return unexpected(value, { types: [`a ${bits}-bit integer`] });
  // Only a string keeps all the digits of a large integer.
  const fits =
    typeof value === 'string' && /^-?\d+$/.test(value)
      ? BigInt(value) >= lowest && BigInt(value) <= highest
      : number >= Number(lowest) && number <= Number(highest);
  return fits ? undefined : { message: `must be from ${lowest} to ${highest}, not ${describeValue(value)}.` };
}

/** Either alphabet, with or without padding. */
function isBase64(text: string): boolean {
  const [, digits, padding] = /^([\w+/-]*)(={0,2})$/.exec(text.replace(/[\r\n]/g, '')) ?? [];
  return digits !== undefined && digits.length % 4 !== 1 && (!padding || (digits.length + padding.length) % 4 === 0);
}

/** What keeps a value from being the JSON of a scalar type. Any value passes for a name that is no scalar type. */
export function scalarFault(type: string, value: unknown): Fault | undefined {
  const unless = (fits: boolean, noun: string): Fault | undefined =>
    fits ? undefined : unexpected(value, { types: [noun] });
  if (type === 'string') return unless(typeof value === 'string', 'a string');
  if (type === 'bool') return unless(typeof value === 'boolean', 'a boolean');
  if (type === 'bytes') return unless(typeof value === 'string' && isBase64(value), 'a string in base64');
  if (type === 'float' || type === 'double') {
    if (value === 'NaN' || value === 'Infinity' || value === '-Infinity') return undefined;
    const number = numberIn(value);
    if (number === undefined) return unless(false, 'a number');
    return unless(type === 'double' || !Number.isFinite(number) || Math.abs(number) < HIGHEST_FLOAT, 'a 32-bit float');
  }
  const integer = integerType(type);
  return integer && integerFault(value, integer);
}

function isTimestamp(text: string): boolean {
  const [, day] = TIMESTAMP.exec(text) ?? [];
  // Date turns 30 February into a day in March.
  return day !== undefined && (new Date(day).toJSON() as string | null)?.startsWith(day) === true;
}

const isDuration = (text: string): boolean =>
  /^-?\d+(?:\.\d{1,9})?s$/.test(text) && Math.abs(parseInt(text, 10)) <= LONGEST_DURATION;

const isFieldMask = (text: string): boolean =>
  text === '' || text.split(/[,.]/).every((name) => /^(?:[A-Za-z][A-Za-z\d]*|\*)$/.test(name.trim()));

/** The well-known types that JSON writes as a string of some form. */
export const TEXT_FORMS: ReadonlyMap<string, readonly [noun: string, fits: (text: string) => boolean]> = new Map([
  ['Timestamp', ['a time such as "2024-05-01T12:00:00Z"', isTimestamp]],
  ['Duration', ['seconds such as "1.5s"', isDuration]],
  ['FieldMask', ['paths in camel case such as "user.displayName,photo"', isFieldMask]],
]);
