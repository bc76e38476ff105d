import type { Document } from '@asynclint/document';
import type { CatalogEntry, Format, RuleContext } from '../definition.js';
import type { Finding } from '../finding.js';
import { selectionsOf } from '../rulesets/aliases.js';
import type { RuleTable } from '../rulesets/compile.js';
import type { Rule } from '../rulesets/rule.js';
import type { Ruleset } from '../rulesets/ruleset.js';
import type { Match } from '../select/match.js';
import { Selector } from '../select/selector.js';
import { Call, type Scene } from './call.js';
import { coverageFindings } from './coverage.js';
import { parserFindings, referenceFindings } from './engine-findings.js';
import { NO_FIELD, visitInputs } from './fields.js';
import { Ignores } from './ignores.js';
import type { Placed } from './placement.js';
import { planFor, type Plan } from './plan.js';
import { Results } from './results.js';
import { Views, viewOf, type Dialect } from './views.js';

/** How a document takes part in a run. */
export interface Role {
  /** The earlier version, for rules with the scope `change`. */
  readonly before?: Document;
  /** `deleted`: only the earlier version exists. `counterpart`: it is read for catalog rules, but not linted. */
  readonly as?: 'deleted' | 'counterpart';
}

const SCOPES = { linted: ['document', 'catalog', 'change'], deleted: ['change'], counterpart: ['catalog'] };

function holds(format: Format, { root }: Document): boolean {
  try {
    return format(root.data, root.location);
  } catch {
    return false;
  }
}

/** Runs a ruleset on the documents of one run. */
export class Linter {
  readonly #formats: Format[];
  readonly #ignores: Ignores;
  readonly #plans = new Map<string, Plan>();
  readonly #tableIds = new Map<RuleTable, number>();
  readonly #catalog = new Map<string, { calls: Map<unknown, Call>; entries: CatalogEntry[] }>();

  constructor(
    private readonly ruleset: Ruleset,
    private readonly dialect: Dialect,
  ) {
    const named = [...ruleset.known.values()].flatMap(({ formats = [], aliases }) => [
      ...formats,
      ...[...aliases.values()].flatMap((alias) =>
        typeof alias === 'function' ? [] : alias.flatMap((target) => target.formats ?? []),
      ),
    ]);
    this.#ignores = new Ignores(ruleset, dialect);
    this.#formats = [...new Set([...dialect.formats, ...named])];
  }

  /** How many findings inline ignores have silenced. */
  get ignored(): number {
    return this.#ignores.count;
  }

  /** The findings of one document. Those of catalog rules come from `finish`. */
  async check(document: Document, role: Role = {}): Promise<Finding[]> {
    const { location } = document.root;
    const tables = new Map([...document.files.keys()].map((file) => [file, this.ruleset.tableFor(file, location)]));
    const tableFor = (file: string): RuleTable => tables.get(file) ?? this.ruleset.tableFor(file, location);
    const found = role.as ? [] : parserFindings(document, (file) => tableFor(file).duplicateKeys);
    if (document.root.unparsable) return found.map(({ finding }) => finding);

    const views = this.#viewsOf(document);
    const before = role.before && this.#viewsOf(role.before);
    const scopes = SCOPES[role.as ?? 'linted'].filter((scope) => scope !== 'change' || before);
    const results = new Results((rule, file) => (tableFor(file).rules.get(rule.name) === rule ? rule : undefined));
    const plan = this.#plan([...new Set(tables.values())], views, scopes);
    for (const [view, selector] of plan.selectors) {
      const context = views.context(view);
      const change: RuleContext['change'] = before && { before: before.view(view), deleted: role.as === 'deleted' };
      const scene: Scene = { views, root: context.root, change };
      selector.run(context, (rule, match) => {
        if (rule.scope === 'catalog')
          return this.#enlist(new Call(scene, rule, match, []), { value: match.value, context });
        for (const check of rule.then) {
          if (check.field === undefined) results.call(check, match.value, new Call(scene, rule, match, NO_FIELD));
          else
            visitInputs(match, check.field, (input, at, field) =>
              results.call(check, input, new Call(scene, rule, at, field)),
            );
        }
      });
    }
    const placed = [...found, ...(await results.finish())];
    if (role.as) return this.#ignores.filter(placed, document);
    const broken = referenceFindings(document, placed, (place, key) => results.explains(place, key));
    return [
      ...this.#ignores.filter([...placed, ...broken, ...this.#coverage(views)], document),
      ...this.#ignores.register(document, plan.rules),
    ];
  }

  /** What only the whole run can tell: the findings of catalog rules, and the ignores that nothing used. */
  async finish(): Promise<Finding[]> {
    // An override with options makes a variant of a rule. Each reads all documents, and reports on its own files.
    const results = new Results((rule, file) => {
      const own = this.ruleset.tableFor(file, file).rules.get(rule.name);
      return own?.then[0] === rule.then[0] || !variants.has(own?.then[0]) ? own : undefined;
    });
    const variants = new Set([...this.#catalog.values()].flatMap(({ calls }) => [...calls.keys()]));
    for (const { calls, entries } of this.#catalog.values()) {
      for (const call of calls.values()) for (const check of call.rule.then) results.call(check, entries, call);
    }
    this.#catalog.clear();
    return [...this.#ignores.filter(await results.finish()), ...this.#ignores.unused()];
  }

  /** What a `given` selects in a document. Throws a `GivenError` if it cannot be used. */
  select(document: Document, given: string, resolved: boolean): Match[] {
    const views = this.#viewsOf(document);
    const { aliases, applyTraits } = this.ruleset.tableFor(document.root.location, document.root.location);
    const selector = new Selector<true>();
    for (const selection of selectionsOf(given, aliases, views.summary.formats)) selector.add(selection, true);
    const matches: Match[] = [];
    selector.run(views.context(viewOf({ resolved, applyTraits })), (_, match) => matches.push(match));
    return matches;
  }

  #viewsOf(document: Document): Views {
    const { location } = document.root;
    const formats = new Set(this.#formats.filter((format) => holds(format, document)));
    return new Views(document, formats, this.ruleset.tableFor(location, location), this.dialect);
  }

  #plan(tables: RuleTable[], { summary: { formats } }: Views, scopes: string[] | 'any'): Plan {
    for (const table of tables) if (!this.#tableIds.has(table)) this.#tableIds.set(table, this.#tableIds.size);
    const key = [
      tables.map((table) => this.#tableIds.get(table)),
      this.#formats.map((each) => +formats.has(each)),
      scopes,
    ].join(';');
    let plan = this.#plans.get(key);
    if (!plan) {
      const rules = [...new Set(tables.flatMap((table) => [...table.rules.values()]))];
      const runs = (rule: Rule): boolean =>
        scopes === 'any' || (this.ruleset.runs(rule) && scopes.includes(rule.scope ?? 'document'));
      const running = rules.filter(runs);
      // An override decides where a catalog rule reports. It still reads every document, or it would miss a counterpart.
      const elsewhere = (scopes.includes('catalog') ? this.ruleset.running() : []).filter(
        ({ name, scope }) => scope === 'catalog' && !running.some((rule) => rule.name === name),
      );
      this.#plans.set(key, (plan = planFor([...running, ...elsewhere], formats)));
    }
    return plan;
  }

  #enlist(call: Call, entry: CatalogEntry): void {
    const enlisted = this.#catalog.get(call.rule.name) ?? { calls: new Map<unknown, Call>(), entries: [] };
    if (!enlisted.calls.has(call.rule.then[0])) enlisted.calls.set(call.rule.then[0], call);
    // Overrides can give one document several variants of a rule, which must not list a match twice.
    if (enlisted.entries.at(-1)?.value !== entry.value) enlisted.entries.push(entry);
    this.#catalog.set(call.rule.name, enlisted);
  }

  #coverage(views: Views): Placed[] {
    const { root } = views.document;
    const table = this.ruleset.tableFor(root.location, root.location);
    const running = this.#plan([table], views, SCOPES.linted).rules;
    return coverageFindings(
      root,
      { all: [...table.rules.values()], fitting: this.#plan([table], views, 'any').rules, running },
      this.dialect,
    );
  }
}
