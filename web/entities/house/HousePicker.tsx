import { graphql, readInlineData } from 'react-relay';
import { Picker, type PickerProps } from '../../shared/forms/Picker.tsx';
import { useSuggestions } from '../../shared/relay/useSuggestions.ts';
import type { HousePicker_house$key } from './__generated__/HousePicker_house.graphql.ts';
import type { HousePickerQuery } from './__generated__/HousePickerQuery.graphql.ts';
import { HouseBadge } from './HouseBadge.tsx';
import { useMessages } from './messages.ts';

// `search` matches whole addresses, but finds nothing for blank text, and people may fill its page. Also
// asking for houses by street name covers both cases.
const query = graphql`
  query HousePickerQuery($text: String!) {
    search(q: $text, first: 20) {
      nodes {
        ...HousePicker_house @alias(as: "house")
      }
    }
    allHouses(first: 20, filter: { street: { name: { icontains: $text } } }) {
      nodes {
        ...HousePicker_house
      }
    }
  }
`;

// An optimistic move can show only what is in the store, so this also fetches the house's card.
const fragment = graphql`
  fragment HousePicker_house on House @inline {
    id
    name
    ...HouseBadge_house
    ...HouseCard_house
  }
`;

export function HousePicker(props: PickerProps) {
  const { data, status, ask } = useSuggestions<HousePickerQuery>(query);
  const byAddress = data?.search.nodes.flatMap(({ house }) => house ?? []) ?? [];
  const byStreet = data?.allHouses.nodes ?? [];
  const found = [...byAddress, ...byStreet].map((key) =>
    readInlineData<HousePicker_house$key>(fragment, key),
  );
  const houses = new Map(found.map((house) => [house.id, house]));
  return (
    <Picker
      {...props}
      placeholder={useMessages().houseHint}
      status={status}
      onSearch={(text) => ask({ text: text.trim() })}
      options={[...houses.values()].map((house) => ({
        id: house.id,
        label: house.name,
        view: <HouseBadge house={house} size={40} />,
      }))}
    />
  );
}
