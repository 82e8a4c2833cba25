import { GraphQLError } from 'graphql';
import { type MaskError, maskError } from 'graphql-yoga';
import { InputError } from '../../village/input-error.ts';
import { Refusal } from '../../village/mutations/refusal.ts';
import { LimitError } from '../../village/queries/budget.ts';
import { StorageError } from '../../village/storage-error.ts';

function extensionsFor(cause: unknown) {
  if (cause instanceof LimitError) return { code: 'LIMIT_EXCEEDED' };
  if (cause instanceof StorageError) return { code: 'STORAGE' };
  if (cause instanceof InputError) return { code: 'BAD_USER_INPUT' };
  if (!(cause instanceof Refusal)) return null;
  const errors = [...cause.reasons].map(([field, reasons]) => ({
    field,
    messages: reasons.map(({ en }) => en),
  }));
  return { code: 'REFUSED', errors };
}

/** A user's mistake is shown with its message. Any other error is a bug, so it is logged and masked. */
export const showOrMask: MaskError = (error, message) => {
  const extensions = error instanceof GraphQLError && extensionsFor(error.originalError);
  if (!extensions) return maskError(error, message, false);
  // Yoga logs the error if a different object is returned, so this one is changed in place.
  return Object.defineProperties(error, {
    originalError: { value: undefined },
    extensions: { value: extensions },
  });
};

/** Refuses a request before any of it has run. */
export function overLimit(message: string, status = 400): GraphQLError {
  // With `spec`, a client that accepts only plain JSON gets status 200, as GraphQL over HTTP specifies.
  return new GraphQLError(message, {
    extensions: { code: 'LIMIT_EXCEEDED', http: { status, spec: status === 400 } },
  });
}
