import { graphql, useFragment } from 'react-relay';
import { useCanEdit, useYear } from '../../entities/village/context.ts';
import { Link } from '../../shared/ui/Link.tsx';
import type { Noticeboard_query$key } from './__generated__/Noticeboard_query.graphql.ts';
import { FaceList } from './FaceList.tsx';
import { useMessages } from './messages.ts';

/** The village's name and size, and links to the people who have no house on the map. */
export function Noticeboard({
  query,
  isHeadingOnly,
}: {
  query: Noticeboard_query$key;
  isHeadingOnly: boolean;
}) {
  const t = useMessages();
  const year = useYear();
  const canEdit = useCanEdit();
  const { villageName, streets, houses, people, unhoused, population } = useFragment(
    graphql`
      fragment Noticeboard_query on Query {
        villageName
        population {
          presumedSiteCount
        }
        streets: allStreets {
          totalCount
        }
        houses: allHouses {
          totalCount
        }
        people: allPeople {
          totalCount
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

  const hasThatch = Boolean(population?.presumedSiteCount) && (year !== null || unhoused.totalCount > 0);
  let hint = canEdit && houses.totalCount > 0 ? t.hintToEdit : t.hint;
  if (houses.totalCount > streets.totalCount * 8) hint = t.hintToZoom;
  if (people.totalCount === 0) hint = t.nobody;
  return (
    <div className="noticeboard card">
      {heading}
      <p className="tally">
        {streets.totalCount > 0 && (
          <>
            <Link to="/streets">{t.streets(streets.totalCount)}</Link> · {t.houses(houses.totalCount)} ·{' '}
          </>
        )}
        <Link to="/people">{t.people(people.totalCount)}</Link>
      </p>
      <p className="hint soft">{hint}</p>
      {hasThatch && <p className="hint soft">{t.thatch}</p>}
      {canEdit && streets.totalCount === 0 && <Link to="/streets">{t.firstStreet}</Link>}
      {year === null && houses.totalCount > 0 && unhoused.totalCount > 0 && (
        <details>
          <summary>{t.unhoused(unhoused.totalCount)}</summary>
          <FaceList people={unhoused} />
          {unhoused.totalCount > 8 && <Link to="/people">{t.browse(people.totalCount)}</Link>}
        </details>
      )}
    </div>
  );
}
