import type { Major } from './versions.js';

// These reach as far as Spectral's rules do and no further, so that a document that passes there passes here.

export const OPERATIONS = { 2: '$.channels[*][publish,subscribe]', 3: '$.operations[*]' };
export const ADDRESSES = { 2: '$.channels[*]~', 3: '$.channels[*].address' };
export const SERVER_LOCATIONS = { 2: '$.servers[*].url', 3: '$.servers[*].host' };

/** The object that holds the tags of the whole application. */
export const TAG_HOLDER = { 2: '$', 3: '$.info' };

export const MESSAGES: Record<Major, string[]> = {
  2: [`${OPERATIONS[2]}.message`, '$.components.messages[*]'],
  3: ['$.channels[*].messages[*]', '$.components.messages[*]'],
};

export const MESSAGE_TRAITS = '$.components.messageTraits[*]';
