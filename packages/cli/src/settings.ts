import { LintError, type Settings } from '@asynclint/api';
import { SETTING_VALUES } from '@asynclint/api/command';
import type { Arguments, Flags } from './flags.js';

export const POINT_OF_VIEW_FLAG: Flags = {
  'point-of-view': {
    value: 'SIDE',
    help: 'Whose actions the operations describe: application (the default) or client',
  },
};

export const COMPATIBILITY_FLAG: Flags = {
  compatibility: {
    value: 'MODE',
    help: 'What a schema change must preserve: direction (the default), backward, forward or full',
  },
};

/** The value of a flag that takes one of some words. */
export function choiceOf<Value extends string>(
  args: Arguments,
  flag: string,
  values: readonly Value[],
): Value | undefined {
  const given = args.one(flag);
  const known = values.find((value) => value === given);
  if (given === undefined || known) return known;
  throw new LintError(`--${flag} is one of ${values.join(', ')}, not "${given}".`);
}

export function settingsOf(args: Arguments): Partial<Settings> {
  return {
    pointOfView: choiceOf(args, 'point-of-view', SETTING_VALUES.pointOfView),
    compatibility: choiceOf(args, 'compatibility', SETTING_VALUES.compatibility),
  };
}
