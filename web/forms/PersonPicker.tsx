import { graphql } from 'react-relay';
import { nameFilters } from '../directory/name-filter.ts';
import { useWords } from '../language/language.ts';
import { PersonBadge } from '../person/PersonBadge.tsx';
import { useSuggestions } from '../relay/useSuggestions.ts';
import type { PersonFilter, PersonPickerQuery } from './__generated__/PersonPickerQuery.graphql.ts';
import { type Choice, Picker, type PickerProps } from './Picker.tsx';
import { words } from './words.ts';

// An optimistic change can show only what is in the store, so this asks for all that a card needs.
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

interface Props extends PickerProps<Choice & { databaseId: number }> {
  /** Who may be chosen. */
  among?: PersonFilter;
}

export function PersonPicker({ among = {}, ...props }: Props) {
  const { data, status, ask } = useSuggestions<PersonPickerQuery>(query);
  return (
    <Picker
      {...props}
      placeholder={useWords(words).personHint}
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
