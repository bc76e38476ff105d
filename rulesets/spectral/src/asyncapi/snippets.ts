import type { Major } from './versions.js';

// Parts of documents in the syntax of either version, for the examples of rules that exist for both.

const indented = (lines: string, depth: number): string => lines.replace(/^/gm, ' '.repeat(depth));

export const channelAt = (major: Major, address: string): string =>
  major === 2 ? `\nchannels:\n  '${address}': {}` : `\nchannels:\n  sailings:\n    address: '${address}'`;

export const serverAt = (major: Major, location: string): string =>
  `\nservers:\n  harbour:\n    ${major === 2 ? 'url' : 'host'}: ${location}\n    protocol: mqtt`;

export const infoWith = (fields: string): string =>
  `\ninfo:\n  title: Ferries\n  version: 1.0.0\n${indented(fields, 2)}`;

export function tagged(major: Major, ...tags: string[]): string {
  const list = `tags:\n${tags.map((tag) => `  - ${indented(tag, 4).trimStart()}`).join('\n')}`;
  return major === 2 ? `\n${list}` : infoWith(list);
}

export function operationWith(major: Major, fields: string): string {
  if (major === 2) return `\nchannels:\n  sailings:\n    subscribe:\n${indented(fields, 6)}`;
  return `
channels:
  sailings: {}
operations:
  announceSailing:
    action: send
    channel:
      $ref: '#/channels/sailings'
${indented(fields, 4)}`;
}

export const messageWith = (fields: string): string =>
  `\ncomponents:\n  messages:\n    departed:\n${indented(fields, 6)}`;

export const schemaWith = (fields: string): string => `\ncomponents:\n  schemas:\n    Berth:\n${indented(fields, 6)}`;
