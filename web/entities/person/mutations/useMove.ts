import { graphql } from 'react-relay';
import { connectionIds } from '../../../shared/relay/environment.ts';
import { useUndoableMutation } from '../../event/mutations/useUndoableMutation.ts';
import type { MoveInput, useMoveMutation } from './__generated__/useMoveMutation.graphql.ts';
import { moveOptimistically, RESIDENTS } from './optimistic-move.ts';

// The map's fragments take a `$year`. It is left out, because a move is always in the present.
const mutation = graphql`
  mutation useMoveMutation($input: MoveInput!, $left: [ID!]!, $joined: [ID!]!, $timeline: [ID!]!, $year: Int) {
    payload: move(input: $input) {
      movers @appendNode(connections: $joined, edgeTypeName: "PersonEdge") {
        id @deleteEdge(connections: $left)
        ...PersonCard_person
        ...Homes_person
      }
      person { ...useKin_member }
      from { ...useMove_house }
      to { ...useMove_house }
      eventEdge @prependEdge(connections: $timeline) {
        node { ...EventEntry_event }
      }
      errors { ...refusal_error }
      event { ...useVillageMutation_event }
    }
  }
`;

graphql`
  fragment useMove_house on House {
    ...HouseBadge_house
    ...HouseCard_house
    ...MapHouse_house
    ...MoveOutForm_house
    ...AllResidents_house
  }
`;

interface Move extends MoveInput {
  /** The house that they leave, if its list of residents is on screen. */
  from?: string;
  refetch?: boolean;
}

/** The move shows at once. When the response arrives, Relay rolls that back and applies the payload. */
export const useMove = () =>
  useUndoableMutation<useMoveMutation, Move>(mutation, ({ from, refetch = false, ...input }) => ({
    variables: {
      input,
      left: from && from !== input.residence ? connectionIds(from, RESIDENTS) : [],
      joined: connectionIds(input.residence, RESIDENTS),
      timeline: connectionIds(input.person, 'Timeline_events'),
    },
    optimisticUpdater: (store) => moveOptimistically(store, input),
    refetch,
  }));
