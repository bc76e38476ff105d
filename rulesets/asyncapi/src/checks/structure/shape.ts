/** The part of JSON Schema that the official schemas are reduced to: no references, and no choice between branches. */
export interface Outline {
  type?: string[];
  properties?: Record<string, Outline>;
  patternProperties?: Record<string, Outline>;
  additionalProperties?: Outline | false;
  propertyNames?: Outline;
  required?: string[];
  items?: Outline;
  enum?: unknown[];
  format?: string;
  pattern?: string;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  minLength?: number;
  maxLength?: number;
  minItems?: number;
  uniqueItems?: boolean;
  if?: Outline;
  then?: Outline;
  /** What is wrong beyond the type is a warning, because the specification only recommends it. */
  advisory?: true;
  /** Other fields are allowed, so an unknown one counts only if it is a misspelling. */
  open?: true;
}

/** An error of a validator that ajv compiled without messages. */
export interface ValidatorError {
  readonly keyword: string;
  readonly instancePath: string;
  readonly schemaPath: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly propertyName?: string;
}

/** What one kind of object may hold. Of the objects inside it that are a kind of their own, only the type is checked. */
export interface Shape {
  readonly outline: Outline;
  readonly validate: { (value: unknown): boolean; errors?: ValidatorError[] | null };
  /** The minor version that brought a field, for those that the major version did not start with. */
  readonly since?: Readonly<Record<string, number>>;
  /** Fields that the official schema accepts although the specification does not list them. */
  readonly unlisted?: readonly string[];
}

/** Shapes by kind, or by kind and branch, as in `SecurityScheme oauth2` and `channel 0.5.0`. */
export type Shapes = ReadonlyMap<string, Shape>;

/** Where a binding can stand. */
export const PLACES = ['server', 'channel', 'operation', 'message'];

export const fieldsOf = (outline: Outline | undefined): string[] => Object.keys(outline?.properties ?? {});

/** The branches of a kind, each with its shape. */
export function branchesOf(shapes: Shapes, kind: string): [branch: string, shape: Shape][] {
  return [...shapes].flatMap(([name, shape]) =>
    name.startsWith(`${kind} `) ? [[name.slice(kind.length + 1), shape]] : [],
  );
}
