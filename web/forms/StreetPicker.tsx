import { graphql } from 'react-relay';
import { useWords } from '../language/language.ts';
import { useSuggestions } from '../relay/useSuggestions.ts';
import { StreetBadge } from '../street/StreetBadge.tsx';
import type { StreetPickerQuery } from './__generated__/StreetPickerQuery.graphql.ts';
import { Picker, type PickerProps } from './Picker.tsx';
import { words } from './words.ts';

const query = graphql`
  query StreetPickerQuery($text: String!) {
    allStreets(first: 20, filter: { name: { icontains: $text } }, orderBy: [{ field: name }]) {
      nodes {
        id
        name
        ...StreetBadge_street
      }
    }
  }
`;

export function StreetPicker(props: PickerProps) {
  const { data, status, ask } = useSuggestions<StreetPickerQuery>(query);
  return (
    <Picker
      {...props}
      placeholder={useWords(words).streetHint}
      status={status}
      onSearch={(text) => ask({ text: text.trim() })}
      options={(data?.allStreets.nodes ?? []).map((street) => ({
        id: street.id,
        label: street.name,
        view: <StreetBadge street={street} size={40} />,
      }))}
    />
  );
}
