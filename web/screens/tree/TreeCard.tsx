import { Fragment } from 'react';
import { graphql, useFragment } from 'react-relay';
import { useLocation } from 'react-router';
import { lifespanOf } from '../../entities/person/Lifespan.tsx';
import { Portrait } from '../../entities/portrait/Portrait.tsx';
import { fitText } from '../../shared/ui/fit-text.ts';
import { Link } from '../../shared/ui/Link.tsx';
import type { TreeCard_person$key } from './__generated__/TreeCard_person.graphql.ts';
import { useMessages } from './messages.ts';
import { CARD } from './rows.ts';

interface Props {
  person: TreeCard_person$key;
  x: number;
  y: number;
  isRoot: boolean;
  /** The parents' names, for screen readers, which cannot see the lines. */
  parentsShown: string[];
  childrenShown: number;
}

const MIDDLE = CARD.width / 2;
const ROOM = CARD.width - 12;

/** Breaks a full name after its first part. One with no space there, such as 王小明, stays whole. */
const inTwoLines = (fullName: string, first: string): [string, string] =>
  fullName.startsWith(`${first} `) ? [first, fullName.slice(first.length + 1)] : [fullName, ''];

/** A card links to that person's own tree. The root's card links to their screen. */
export function TreeCard({ person, x, y, isRoot, parentsShown, childrenShown }: Props) {
  const t = useMessages();
  const { search } = useLocation();
  const data = useFragment(
    graphql`
      fragment TreeCard_person on Person {
        databaseId
        name
        family
        surnameFirst
        fullName
        birthYear
        deathYear
        isLiving
        parents: relationships(relationship: parent) {
          totalCount
        }
        children: relationships(relationship: child) {
          totalCount
        }
        ...Portrait_person
      }
    `,
    person,
  );
  const years = lifespanOf(data, t) ?? '';
  const [first, second] = inTwoLines(data.fullName, data.surnameFirst ? data.family : data.name);
  const lines = [
    { className: 'given', y: 88, ...fitText(first, 16, ROOM) },
    { className: 'family', y: 105, ...fitText(second, 14, ROOM) },
    { className: 'years', y: second ? 122 : 106, ...fitText(years, 12, ROOM) },
  ];
  // Voice control finds a link by its visible text, so the label has that too if a name was cut short.
  const visible = lines.map(({ text }) => text).join(' ');
  const label = [
    data.fullName,
    years,
    parentsShown.length > 0 && t.childOf(parentsShown),
    visible.includes('…') && visible,
  ];
  return (
    <Link
      to={isRoot ? `/people/${data.databaseId}` : `/people/${data.databaseId}/tree${search}`}
      className="tree-card"
      aria-current={isRoot || undefined}
      aria-label={label.filter(Boolean).join(', ')}
    >
      <title>{data.fullName}</title>
      <g transform={`translate(${x} ${y})`}>
        <rect width={CARD.width} height={CARD.height} rx="14" />
        {data.parents.totalCount > parentsShown.length && (
          <path className="further" d={`M${CARD.width - 22} 19l5-5l5 5`} />
        )}
        {data.children.totalCount > childrenShown && (
          <path className="further" d={`M${CARD.width - 22} 26l5 5l5-5`} />
        )}
        <g transform={`translate(${MIDDLE - 30} 11)`}>
          <Portrait person={data} size={60} />
        </g>
        {lines.map(({ className, y, fontSize, text }) => (
          <Fragment key={className}>
            {' '}
            <text className={className} x={MIDDLE} y={y} fontSize={fontSize}>
              {text}
            </text>
          </Fragment>
        ))}
      </g>
    </Link>
  );
}
