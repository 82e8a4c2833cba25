import { graphql, usePreloadedQuery } from 'react-relay';
import { Lifespan } from '../../entities/person/Lifespan.tsx';
import { Portrait } from '../../entities/portrait/Portrait.tsx';
import { PastNotice } from '../../entities/village/PastNotice.tsx';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import { Icon } from '../../shared/ui/Icon.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import { NotFound } from '../../shared/ui/NotFound.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import type { PersonScreenQuery } from './__generated__/PersonScreenQuery.graphql.ts';
import { DetailList } from './DetailList.tsx';
import { Home } from './Home.tsx';
import { Homes } from './Homes.tsx';
import { Housemates } from './Housemates.tsx';
import { Marriages } from './Marriages.tsx';
import { useMessages } from './messages.ts';
import { PersonChanges } from './PersonChanges.tsx';
import { Relatives } from './Relatives.tsx';
import { Timeline } from './Timeline.tsx';
import './person.css';

const query = graphql`
  query PersonScreenQuery($databaseId: Int!, $year: Int, $isPast: Boolean = false) @throwOnFieldError {
    viewer { ...VillageProvider_viewer }
    person(databaseId: $databaseId) {
      id
      databaseId
      fullName
      isPrivate
      ...Portrait_person
      ...Lifespan_person
      ...DetailList_person
      ...Home_person
      ...Homes_person
      ...Housemates_person
      ...Relatives_person
      ...Marriages_person
      ...Timeline_person
      ...PersonChanges_person
    }
  }
`;

export function PersonScreen({ queryRef }: ScreenProps<PersonScreenQuery>) {
  const t = useMessages();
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
      <PastNotice />
      <div className="stack sections with-sidebar person">
        <div className="stack sections">
          <DetailList person={person} />
          <Home person={person} />
          <Homes person={person} />
          <PersonChanges person={person} />
        </div>
        <div className="stack sections">
          <Relatives person={person} />
          <Marriages person={person} />
          <Housemates person={person} />
          <DetailList person={person} isLong />
          <Timeline person={person} />
        </div>
      </div>
    </Page>
  );
}
