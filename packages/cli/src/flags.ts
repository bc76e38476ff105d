import { LintError } from '@asynclint/api';
import { didYouMean } from '@asynclint/api/command';
import { parseArgs } from 'node:util';

export interface Flag {
  /** What its value is called in the help. A flag without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  /** A flag without help is accepted but not listed. */
  readonly help?: string;
}

export type Flags = Readonly<Record<string, Flag>>;

/** A parsed command line. */
export class Arguments {
  readonly positionals: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(args: readonly string[], flags: Flags) {
    const options = Object.fromEntries(
      Object.entries(flags).map(([name, { value, short }]) => [
        name,
        { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
      ]),
    );
    const isSwitch = (arg = ''): boolean =>
      Object.entries(flags).some(([name, { value, short }]) => !value && [`--${name}`, `-${short}`].includes(arg));
    // Spectral also takes `--failSeverity`, `-o.json FILE`, `-f=json`, `-D true` and `-D=true`.
    const spelled = args
      .map((arg) =>
        arg.replace(/^--[a-z]+(?:[A-Z][a-z]+)+(?==|$)/, (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase()),
      )
      .flatMap((arg) => /^(-\w)=(.*)$/s.exec(arg)?.slice(1) ?? arg.replace(/^-o\./, '--output.'))
      .filter((arg, at, all) => {
        if (arg === 'true' || arg === 'false') return !isSwitch(all[at - 1]);
        return !(all[at + 1] === 'false' && isSwitch(arg));
      });
    for (const token of parseArgs({ args: spelled, options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'positional') this.positionals.push(token.value);
      if (token.kind !== 'option') continue;
      const { name, rawName, value, inlineValue } = token;
      const flag = Object.hasOwn(flags, name) ? flags[name] : undefined;
      if (!flag) {
        const hint = didYouMean(
          rawName,
          Object.keys(flags).map((known) => `--${known}`),
        );
        throw new LintError(`Unknown flag ${rawName}.${hint || ' --help lists the flags.'}`);
      }
      if (flag.value && (value === undefined || (!inlineValue && /^-\D/.test(value)))) {
        throw new LintError(`${rawName} needs a value: ${rawName} ${flag.value}.`);
      }
      if (!flag.value && value !== undefined && value !== 'true' && value !== 'false')
        throw new LintError(`${rawName} takes no value.`);
      if (flag.value || value !== 'false') this.#values.set(name, [...this.all(name), value ?? '']);
    }
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  all(name: string): string[] {
    return this.#values.get(name) ?? [];
  }

  /** The values of a repeatable flag, which may also be separated by commas. */
  list(name: string): string[] {
    return this.all(name).flatMap((value) => value.split(',').map((item) => item.trim()));
  }

  one(name: string): string | undefined {
    const values = new Set(this.all(name));
    if (values.size > 1) throw new LintError(`--${name} is given more than once, with different values. Give it once.`);
    return [...values][0];
  }
}

export function describeFlags(flags: Flags): string {
  const rows = Object.entries(flags).flatMap(([name, { value, short, help }]) => {
    return help ? [[`${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`, help] as const] : [];
  });
  const width = Math.max(...rows.map(([usage]) => usage.length));
  return rows.map(([usage, help]) => `  ${usage.padEnd(width)}  ${help}\n`).join('');
}

export const RULESET_FLAG: Flags = {
  ruleset: {
    short: 'r',
    value: 'RULESET',
    help: 'A file, package, URL or built-in name. Default: the nearest configuration',
  },
};

export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly flags: Flags;
  /** Resolves to the exit code. */
  readonly run: (args: Arguments) => Promise<number>;
}
