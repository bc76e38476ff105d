import type { Document } from '@asynclint/document';
import type { Format, RuleContext } from '../definition.js';
import type { Finding } from '../finding.js';
import { selectionsOf } from '../rulesets/aliases.js';
import type { RuleTable } from '../rulesets/compile.js';
import type { Rule } from '../rulesets/rule.js';
import type { Ruleset } from '../rulesets/ruleset.js';
import type { Match } from '../select/match.js';
import { Selector } from '../select/selector.js';
import type { Scene } from './call.js';
import { Catalog } from './catalog.js';
import { coverageFindings } from './coverage.js';
import { parserFindings, referenceFindings } from './engine-findings.js';
import { Ignores } from './ignores.js';
import type { Placed } from './placement.js';
import { planFor, type Plan } from './plan.js';
import { Results, type PathSlip } from './results.js';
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
  readonly #catalog = new Catalog();

  constructor(
    private readonly ruleset: Ruleset,
    private readonly dialect: Dialect,
    private readonly onSlip?: (slip: PathSlip) => void,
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
    const results = new Results(
      (rule, file) => (tableFor(file).rules.get(rule.name) === rule ? rule : undefined),
      this.onSlip,
    );
    const plan = this.#plan([...new Set(tables.values())], views, scopes);
    for (const [view, selector] of plan.selectors) {
      const context = views.context(view);
      const change: RuleContext['change'] = before && { before: before.view(view), deleted: role.as === 'deleted' };
      const scene: Scene = { views, root: context.root, change };
      const offerAll = (rule: Rule, matches: readonly Match[]): void => {
        if (rule.scope === 'catalog') for (const match of matches) this.#catalog.add(rule, match, scene, context);
        else for (const check of rule.then) results.callOnEach(scene, rule, check, matches);
      };
      selector.run(context, (rule, match) => offerAll(rule, [match]), offerAll);
    }
    const ofRules = await results.finish();
    const placed = [...found.filter((each) => !results.hides(each)), ...ofRules];
    if (role.as) return this.#ignores.filter(placed, document);
    const broken = referenceFindings(document, placed, (place, key) => results.explains(place, key));
    return [
      ...this.#ignores.filter([...placed, ...broken, ...this.#coverage(views)], document),
      ...this.#ignores.register(document, plan.rules),
    ];
  }

  /** What only the whole run can tell: the findings of catalog rules, and the ignores that nothing used. */
  async finish(): Promise<Finding[]> {
    return [...this.#ignores.filter(await this.#catalog.run(this.ruleset)), ...this.#ignores.unused()];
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
