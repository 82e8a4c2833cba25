import { graphql, useFragment } from 'react-relay';
import { PersonCard } from '../../entities/person/PersonCard.tsx';
import { useLanguage } from '../../shared/language/language.ts';
import { Empty } from '../../shared/ui/Empty.tsx';
import type { RelativeCards_relatives$key } from './__generated__/RelativeCards_relatives.graphql.ts';
import { useMessages } from './messages.ts';

export function RelativeCards(props: { relatives: RelativeCards_relatives$key; ifNone: string }) {
  const t = useMessages();
  const language = useLanguage();
  // The label is on the edge, because "mother" describes the link between two people, not one person.
  const lists = useFragment(
    graphql`
      fragment RelativeCards_relatives on RelativeConnection @relay(plural: true) {
        totalCount
        edges {
          en: label(language: en)
          cy: label(language: cy)
          node {
            id
            ...PersonCard_person
          }
        }
      }
    `,
    props.relatives,
  );
  const edges = lists.flatMap((list) => list.edges);
  const unlisted = lists.reduce((sum, list) => sum + list.totalCount, 0) - edges.length;

  if (edges.length === 0) return <Empty>{props.ifNone}</Empty>;
  return (
    <>
      <ul className="cards">
        {edges.map((edge) => (
          <li key={edge.en + edge.node.id}>
            <PersonCard person={edge.node} relation={edge[language]} />
          </li>
        ))}
      </ul>
      {unlisted > 0 && <p className="soft">{t.andMore(unlisted)}</p>}
    </>
  );
}
