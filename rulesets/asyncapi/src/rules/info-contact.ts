import { defineFunction, defineRule } from '@asynclint/rules';
import { isReadable } from '../checks/objects.js';
import { fromDiff } from '../examples.js';

const hasContact = defineFunction((contact) => {
  if (contact === undefined) return ['The document has no contact. Add one with an email or a url.'];
  if (!isReadable(contact) || contact.email !== undefined || contact.url !== undefined) return undefined;
  return [{ message: 'The contact has neither an email nor a url. Add one.', field: 'email' }];
});

export default defineRule({
  description: 'The document says how to reach its owners.',
  rationale: 'A receiver who gets a bad message needs to know whom to ask. A name alone reaches nobody.',
  severity: 'warn',
  given: '#Info',
  then: { field: 'contact', function: hasContact },
  examples: fromDiff(`
  info:
    title: Ferries
    version: 1.0.0
+   contact:
+     email: ferries@example.com`),
});
