import { entryOf } from '@asynclint/document';

export interface Version {
  readonly major: number;
  /** Undefined if the `asyncapi` field does not give one. */
  readonly minor: number | undefined;
}

/** Reads the version leniently, so that a malformed one is reported as such and the rest is still checked. */
export function versionOf(document: unknown): Version | undefined {
  const written = entryOf(document, 'asyncapi');
  if (typeof written !== 'string' && typeof written !== 'number') return undefined;
  const [, major, minor] = /^\s*v?(\d+)(?:\.(\d+))?/.exec(String(written)) ?? [];
  return major === undefined
    ? undefined
    : { major: Number(major), minor: minor === undefined ? undefined : Number(minor) };
}
