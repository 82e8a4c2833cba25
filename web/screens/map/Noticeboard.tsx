import { graphql, useFragment } from 'react-relay';
import { useCanEdit } from '../../entities/village/context.ts';
import { useMessages } from '../../shared/language/language.ts';
import { Link } from '../../shared/ui/Link.tsx';
import type { Noticeboard_query$key } from './__generated__/Noticeboard_query.graphql.ts';
import { FaceList } from './FaceList.tsx';
import { messages } from './messages.ts';

/** The village's name and size, and links to the people who have no house on the map. */
export function Noticeboard({
  query,
  isHeadingOnly,
}: {
  query: Noticeboard_query$key;
  isHeadingOnly: boolean;
}) {
  const t = useMessages(messages);
  const canEdit = useCanEdit();
  const { villageName, streets, houses, people, unhoused } = useFragment(
    graphql`
      fragment Noticeboard_query on Query {
        villageName
        streets: allStreets {
          totalCount
        }
        houses: allHouses {
          totalCount
        }
        people: allPeople(first: 8) {
          totalCount
          ...FaceList_people
        }
        unhoused: allPeople(first: 8, filter: { isLiving: true, not: { residence: {} } }) {
          totalCount
          ...FaceList_people
        }
      }
    `,
    query,
  );
  // The header shows the name already.
  const heading = (
    <h1 tabIndex={-1} className="visually-hidden">
      {villageName}
    </h1>
  );
  if (isHeadingOnly) return heading;

  if (houses.totalCount === 0 && people.totalCount > 0) {
    return (
      <div className="noticeboard card is-central">
        <h1 tabIndex={-1}>{villageName}</h1>
        <p>{t.noHouses}</p>
        <FaceList people={people} linkTo={(id) => `/people/${id}/tree`} />
        <Link to="/people" className="button primary">
          {t.browse(people.totalCount)}
        </Link>
      </div>
    );
  }
  let hint = canEdit ? t.hintToEdit : t.hint;
  if (houses.totalCount > streets.totalCount * 8) hint = t.hintToZoom;
  if (people.totalCount === 0) hint = t.nobody;
  return (
    <div className="noticeboard card">
      {heading}
      <p className="tally">
        <Link to="/streets">{t.streets(streets.totalCount)}</Link> · {t.houses(houses.totalCount)} ·{' '}
        <Link to="/people">{t.people(people.totalCount)}</Link>
      </p>
      <p className="hint soft">{hint}</p>
      {canEdit && streets.totalCount === 0 && <Link to="/streets">{t.firstStreet}</Link>}
      {unhoused.totalCount > 0 && (
        <details>
          <summary>{t.unhoused(unhoused.totalCount)}</summary>
          <FaceList people={unhoused} linkTo={(id) => `/?person=${id}`} />
          {unhoused.totalCount > 8 && <Link to="/people">{t.browse(people.totalCount)}</Link>}
        </details>
      )}
    </div>
  );
}
