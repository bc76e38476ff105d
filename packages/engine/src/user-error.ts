import { withoutUrlSecrets } from '@asynclint/document';

/** A mistake in how asynclint was set up or called. Its message is all that the user needs. */
export class LintError extends Error {
  override readonly name = 'LintError';

  constructor(message = '', options?: ErrorOptions) {
    super(withoutUrlSecrets(message), options);
  }
}

export function messageOf(error: unknown): string {
  const hasMessage = typeof error === 'object' && error !== null && 'message' in error;
  return String(hasMessage ? error.message : error).split('\n', 1)[0] ?? '';
}
