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

/** The asker's own mistakes are explained. Anything else is ours: logged in full, and shown to nobody. */
export const showOrMask: MaskError = (error, message) => {
  const extensions = error instanceof GraphQLError && extensionsFor(error.originalError);
  if (!extensions) return maskError(error, message, false);
  // Yoga logs an error that it is not handed back, so this one is marked as expected where it stands.
  return Object.defineProperties(error, {
    originalError: { value: undefined },
    extensions: { value: extensions },
  });
};

/** Turns a request away before any of it has run. */
export function overLimit(message: string, status = 400): GraphQLError {
  // `spec` has a client that asked for plain JSON told with a 200, as GraphQL over HTTP says of bad documents.
  return new GraphQLError(message, {
    extensions: { code: 'LIMIT_EXCEEDED', http: { status, spec: status === 400 } },
  });
}
