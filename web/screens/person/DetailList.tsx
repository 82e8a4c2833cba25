import { graphql, useFragment } from 'react-relay';
import { type ChoiceDetail, DETAIL_KINDS, type Detail, useDetails } from '../../entities/person/details.ts';
import { messages } from '../../entities/person/messages.ts';
import { useMessages } from '../../shared/language/language.ts';
import type { DetailList_person$key } from './__generated__/DetailList_person.graphql.ts';

/** The portrait and the heading already show these. */
const SHOWN_ABOVE: Detail[] = ['sex', 'birthYear'];

/** Each of a person's details that has a value. */
export function DetailList(props: { person: DetailList_person$key }) {
  const t = useMessages(messages);
  const person = useFragment(
    graphql`
      fragment DetailList_person on Person {
        ...details_person
      }
    `,
    props.person,
  );
  const details = useDetails(person);

  const rows = DETAIL_KINDS.flatMap(([name, kind]) => {
    const value: unknown = details[name];
    if (value == null || value === false || SHOWN_ABOVE.includes(name)) return [];
    const choices: Record<string, string> =
      kind === 'choice' ? t.choices[name as ChoiceDetail] : { true: t.yes };
    return (
      <div key={name}>
        <dt>{t.details[name]}</dt>
        <dd>{kind === 'text' || kind === 'number' ? String(value) : choices[String(value)]}</dd>
      </div>
    );
  });
  return rows.length > 0 && <dl className="details card">{rows}</dl>;
}
