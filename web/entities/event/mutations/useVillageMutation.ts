import { graphql, readInlineData, type UseMutationConfig, useMutation } from 'react-relay';
import type { GraphQLTaggedNode, MutationParameters } from 'relay-runtime';
import type { refusal_error$key } from '../../../shared/relay/__generated__/refusal_error.graphql.ts';
import { environment } from '../../../shared/relay/environment.ts';
import {
  invalidate,
  invalidateAndRefetch,
  lastRefetch,
  refetchStaleQueries,
} from '../../../shared/relay/invalidation.ts';
import { inFlight, trackInFlight } from '../../../shared/relay/network.ts';
import { type Refusal, readRefusal, refusalFor, toastRefusals } from '../../../shared/relay/refusal.ts';
import { toast } from '../../../shared/ui/toast.ts';
import { UNDO } from '../messages.ts';
import { ownEvents } from '../useLiveUpdates.ts';
import type { useVillageMutation_event$key as EventKey } from './__generated__/useVillageMutation_event.graphql.ts';

const eventFragment = graphql`
  fragment useVillageMutation_event on Event @inline {
    id
    en: summary(language: en)
    cy: summary(language: cy)
    affected {
      ids
      fields
    }
  }
`;

/** Each mutation gives its one field the alias `payload`, so that they can all be handled here. */
export interface VillageMutation extends MutationParameters {
  response: { payload?: { errors: readonly refusal_error$key[]; event?: EventKey | null } | null };
}

type Payload<Mutation extends VillageMutation> = NonNullable<Mutation['response']['payload']>;

export interface Config<Mutation extends VillageMutation> extends UseMutationConfig<Mutation> {
  /** False if the screen needs no refetch: the payload has all that it shows, or `onDone` leaves it. */
  refetch?: boolean;
}

interface Listeners<Mutation extends VillageMutation> {
  /** If this returns a promise, refetches wait for it. */
  onDone?(payload: Payload<Mutation>): unknown;
  /** If it is left out, the reasons are shown in a toast. */
  onRefused?(refusals: Refusal[]): void;
}

/** `useMutation`, which also reports the outcome, and invalidates whatever else the change affected. */
export function useVillageMutation<Mutation extends VillageMutation, Input = Mutation['variables']['input']>(
  mutation: GraphQLTaggedNode,
  configFor: (input: Input) => Config<Mutation>,
  undo?: (eventId: string) => void,
) {
  const [commit] = useMutation<Mutation>(mutation);

  return (input: Input, { onDone, onRefused = toastRefusals }: Listeners<Mutation> = {}) => {
    const { refetch = true, ...config } = configFor(input);
    const upToDate = refetch || lastRefetch.get().hasFailed ? [] : environment.activeQueries();

    async function onSuccess(payload: Payload<Mutation>, isPartial: boolean) {
      const event = readInlineData<EventKey>(eventFragment, payload.event);
      // There is no event if nothing had to change.
      if (!event) return onDone?.(payload);
      toast.set({ text: event, action: undo && { label: UNDO, run: () => undo(event.id) } });
      ownEvents.add(event.id);
      invalidate(event.affected);
      // A response that is still on its way may be older than this payload, and overwrite it.
      const isReliable = inFlight.size === 0 && !isPartial;
      // A form that removes what is on screen must leave it before a refetch shows "not found".
      await trackInFlight(Promise.resolve(onDone?.(payload)));
      await (isReliable ? refetchStaleQueries(upToDate) : invalidateAndRefetch(event.affected));
    }

    commit({
      ...config,
      onCompleted({ payload }, errors) {
        if (!payload) onRefused(errors?.map(refusalFor) ?? []);
        else if (payload.errors.length > 0) onRefused(payload.errors.map(readRefusal));
        else void onSuccess(payload, Boolean(errors));
      },
      onError: (error) => onRefused([refusalFor(error)]),
    });
  };
}
