import { graphql, useFragment } from 'react-relay';
import type { HomeYears_homes$key } from './__generated__/HomeYears_homes.graphql.ts';
import { useMessages } from './messages.ts';
import './house.css';

/** When someone lived in a house: "1851–1861, from 1881". Nothing, if no year is known. */
export function HomeYears(props: { homes: HomeYears_homes$key }) {
  const t = useMessages();
  const homes = useFragment(
    graphql`
      fragment HomeYears_homes on Home @relay(plural: true) {
        fromYear
        toYear
      }
    `,
    props.homes,
  );

  const spans = homes.flatMap(({ fromYear, toYear }) => {
    if (fromYear == null) return toYear == null ? [] : t.until(toYear);
    if (toYear == null) return t.from(fromYear);
    return fromYear === toYear ? t.during(toYear) : t.between(fromYear, toYear);
  });
  return spans.length > 0 && <small>{spans.join(', ')}</small>;
}
