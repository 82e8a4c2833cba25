import { graphql } from 'react-relay';
import { Picker, type PickerProps } from '../../shared/forms/Picker.tsx';
import { useSuggestions } from '../../shared/relay/useSuggestions.ts';
import type { StreetPickerQuery } from './__generated__/StreetPickerQuery.graphql.ts';
import { useMessages } from './messages.ts';
import { StreetBadge } from './StreetBadge.tsx';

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
      placeholder={useMessages().streetHint}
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
