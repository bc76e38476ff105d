/** The packages that Spectral's code imports, by name. */
export type Shims = Readonly<Record<string, object>>;

export type Exports = Record<string, unknown>;

/** The modules of `@stoplight/spectral-rulesets`, by import path. Each is run when it is first asked for. */
export type Modules = Readonly<Record<string, () => Exports>>;

/** Stands in the outline for a function or a format, by its module and the name of its export. */
export interface ExportLink {
  readonly $export: readonly [module: string, name: string];
  readonly name?: string;
  readonly optionsSchema?: object;
}
