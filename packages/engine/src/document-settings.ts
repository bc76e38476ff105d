import type { Settings } from './definition.js';

/** The values of each setting. The first is the default. */
export const SETTING_VALUES = {
  pointOfView: ['application', 'client'],
  compatibility: ['direction', 'backward', 'forward', 'full'],
} as const satisfies { [Name in keyof Settings]: readonly Settings[Name][] };

/** The settings that some of these have. Of two values, the later counts. */
export function mergedSettings(...layers: readonly Partial<Settings>[]): Partial<Settings> {
  const entries = layers.flatMap((layer) =>
    Object.keys(SETTING_VALUES).map((name) => [name, layer[name as keyof Settings]]),
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Partial<Settings>;
}

export const DEFAULT_SETTINGS: Settings = {
  pointOfView: SETTING_VALUES.pointOfView[0],
  compatibility: SETTING_VALUES.compatibility[0],
};
