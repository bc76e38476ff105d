import { Ajv, type Options, type ValidateFunction } from 'ajv';
import draft04 from 'ajv-draft-04';
import addErrorMessages from 'ajv-errors';
import addFormats from 'ajv-formats';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';

export { MissingRefError } from 'ajv';

export const DIALECTS = ['draft4', 'draft6', 'draft7', 'draft2019-09', 'draft2020-12'] as const;

type Dialect = (typeof DIALECTS)[number];

interface CompileOptions {
  readonly allErrors: boolean;
  readonly dialect?: Dialect | 'auto';
  /** Skips checking the schema against its meta-schema, which takes longer than all the rest. */
  readonly trusted?: boolean;
}

const CONSTRUCTORS = {
  draft4: draft04.default,
  draft6: Ajv,
  draft7: Ajv,
  'draft2019-09': Ajv2019,
  'draft2020-12': Ajv2020,
};

const instances = new Map<string, Ajv>();
const compiled = new WeakMap<object, Map<string, ValidateFunction>>();

/** The draft that a schema's `$schema` names. */
export function dialectOf(schema: unknown): Dialect | undefined {
  const draft = /draft[-/]0?(\d+(?:-\d+)?)/.exec(String((schema as { $schema?: unknown } | null)?.$schema))?.[1];
  return DIALECTS.find((dialect) => dialect === `draft${draft}`);
}

function instanceFor(dialect: Dialect, allErrors: boolean, trusted: boolean): Ajv {
  const key = `${dialect} ${allErrors} ${trusted}`;
  let ajv = instances.get(key);
  if (!ajv) {
    const options: Options = { allErrors, verbose: true, strict: false, logger: false, unicodeRegExp: false };
    ajv = new CONSTRUCTORS[dialect]({ ...options, validateSchema: !trusted, addUsedSchema: false }) as Ajv;
    addFormats.default(ajv);
    if (allErrors) addErrorMessages.default(ajv);
    instances.set(key, ajv);
  }
  return ajv;
}

/** Compiles each schema once. Throws if it is not a valid schema. */
export function compileSchema(
  schema: object,
  { allErrors, dialect, trusted = false }: CompileOptions,
): ValidateFunction {
  const draft = dialect === undefined || dialect === 'auto' ? (dialectOf(schema) ?? 'draft7') : dialect;
  const variants = compiled.get(schema) ?? new Map<string, ValidateFunction>();
  const key = `${draft} ${allErrors}`;
  let validate = variants.get(key);
  if (!validate) {
    validate = instanceFor(draft, allErrors, trusted).compile({ ...schema, $schema: undefined });
    compiled.set(schema, variants.set(key, validate));
  }
  return validate;
}
