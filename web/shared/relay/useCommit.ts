import { type UseMutationConfig, useMutation } from 'react-relay';
import type { GraphQLTaggedNode, MutationParameters } from 'relay-runtime';
import { failureOf, type Payload, type Refusal, refusalOf, toastRefusals } from './outcome.ts';

/** Each of our mutations calls its one field `change`, so that they can all be answered in the same way. */
export interface ChangeMutation extends MutationParameters {
  response: { readonly change: Payload | null | undefined };
}

export type PayloadOf<Mutation extends ChangeMutation> = NonNullable<Mutation['response']['change']>;

export interface Listeners<Done = Payload> {
  /** If it returns a promise, as `navigate` does, screens are refreshed only after that. */
  onDone?(payload: Done): unknown;
  /** Left out, the reasons are shown in a toast. */
  onRefused?(refusals: Refusal[]): void;
}

/** `useMutation`, for an API in which a refusal is an answer like any other, and not an error. */
export function useCommit<Mutation extends ChangeMutation>(mutation: GraphQLTaggedNode) {
  const [commit] = useMutation<Mutation>(mutation);

  return (config: UseMutationConfig<Mutation>, listeners: Listeners<PayloadOf<Mutation>>) => {
    const { onDone, onRefused = toastRefusals } = listeners;
    commit({
      ...config,
      onCompleted({ change }) {
        if (change?.errors.length === 0) onDone?.(change);
        else onRefused(change?.errors.map(refusalOf) ?? []);
      },
      onError: (error) => onRefused([failureOf(error)]),
    });
  };
}
