import { defineFunction, defineRule } from '@asynclint/engine';
import { isReadable } from '../checks/topology.js';

const hasContact = defineFunction((info) => {
  if (!isReadable(info)) return undefined;
  const { contact } = info;
  if (contact === undefined)
    return [{ message: 'The document has no contact. Add one with an email or a url.', from: info, path: ['contact'] }];
  if (!isReadable(contact) || contact.email !== undefined || contact.url !== undefined) return undefined;
  return [{ message: 'The contact has neither an email nor a url. Add one.', from: contact, path: ['email'] }];
});

export default defineRule({
  description: 'The document says how to reach its owners.',
  rationale: 'A receiver who gets a bad message needs to know whom to ask. A name alone reaches nobody.',
  severity: 'warn',
  given: '$.info',
  then: { function: hasContact },
  examples: {
    bad: `
info:
  title: Ferries
  version: 1.0.0`,
    good: `
info:
  title: Ferries
  version: 1.0.0
  contact:
    email: ferries@example.com`,
  },
});
