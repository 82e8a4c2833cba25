import { graphql } from 'react-relay';
import { type Choice, Picker, type PickerProps } from '../../shared/forms/Picker.tsx';
import { useSuggestions } from '../../shared/relay/useSuggestions.ts';
import type { PersonFilter, PersonPickerQuery } from './__generated__/PersonPickerQuery.graphql.ts';
import { useMessages } from './messages.ts';
import { nameFilters } from './name-filter.ts';
import { PersonBadge } from './PersonBadge.tsx';

// An optimistic move can show only what is in the store, so this also fetches the person's card.
const query = graphql`
  query PersonPickerQuery($filter: PersonFilter) {
    allPeople(first: 20, filter: $filter, orderBy: [{ field: name }]) {
      nodes {
        id
        databaseId
        name
        fullName
        ...PersonBadge_person
        ...PersonCard_person
      }
    }
  }
`;

export type PersonChoice = Choice & { databaseId: number };

interface Props extends PickerProps<PersonChoice> {
  /** Who may be chosen. */
  among?: PersonFilter;
}

export function PersonPicker({ among = {}, ...props }: Props) {
  const { data, status, ask } = useSuggestions<PersonPickerQuery>(query);
  return (
    <Picker
      {...props}
      placeholder={useMessages().personHint}
      status={status}
      onSearch={(text) => ask({ filter: { and: [among, ...nameFilters(text)] } })}
      options={(data?.allPeople.nodes ?? []).map((person) => ({
        id: person.id,
        databaseId: person.databaseId,
        label: person.fullName,
        view: <PersonBadge person={person} size={40} />,
      }))}
    />
  );
}
