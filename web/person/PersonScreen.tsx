import { graphql, usePreloadedQuery } from 'react-relay';
import { useWords } from '../language/language.ts';
import { Portrait } from '../portrait/Portrait.tsx';
import type { ScreenProps } from '../relay/screen.tsx';
import { Icon } from '../ui/Icon.tsx';
import { Link } from '../ui/Link.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import type { PersonScreenQuery } from './__generated__/PersonScreenQuery.graphql.ts';
import { Home } from './Home.tsx';
import { Lifespan } from './Lifespan.tsx';
import { Marriages } from './Marriages.tsx';
import { PersonChanges } from './PersonChanges.tsx';
import { Relatives } from './Relatives.tsx';
import { Timeline } from './Timeline.tsx';
import { words } from './words.ts';
import './person.css';

const query = graphql`
  query PersonScreenQuery($databaseId: Int!) {
    person(databaseId: $databaseId) {
      id
      databaseId
      fullName
      isPrivate
      residence {
        ...Home_house
      }
      lastResidence {
        ...Home_house
      }
      ...Portrait_person
      ...Lifespan_person
      ...Relatives_person
      ...Marriages_person
      ...Timeline_person
      ...PersonChanges_person
    }
  }
`;

export function PersonScreen({ queryRef }: ScreenProps<PersonScreenQuery>) {
  const t = useWords(words);
  const { person } = usePreloadedQuery<PersonScreenQuery>(query, queryRef);
  if (!person) return <NotFound />;

  return (
    <Page
      key={person.id}
      title={person.fullName}
      trail={[{ to: '/people', label: t.people }]}
      picture={<Portrait person={person} size={184} />}
      lead={
        <>
          <Lifespan person={person} /> {person.isPrivate && <span className="private">{t.private}</span>}
        </>
      }
      actions={
        <>
          <Link to={`/people/${person.databaseId}/tree`} className="button">
            <Icon name="tree" />
            {t.tree}
          </Link>
          <Link to={`/?person=${person.databaseId}`} className="button">
            <Icon name="map" />
            {t.onMap}
          </Link>
          <Link to={`/related?from=${person.databaseId}`} className="button">
            <Icon name="kin" />
            {t.related}
          </Link>
        </>
      }
    >
      <div className="person">
        <div className="stack">
          <Home house={person.residence ?? person.lastResidence} isLast={person.lastResidence != null} />
          <PersonChanges person={person} />
        </div>
        <div className="stack">
          <Relatives person={person} />
          <Marriages person={person} />
          <Timeline person={person} />
        </div>
      </div>
    </Page>
  );
}
