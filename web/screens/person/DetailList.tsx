import { graphql, useFragment } from 'react-relay';
import { type ChoiceDetail, DETAIL_KINDS, useDetails } from '../../entities/person/details.ts';
import { useMessages } from '../../entities/person/messages.ts';
import { dateIn, isOnlyYear } from '../../shared/language/date.ts';
import { useLanguage } from '../../shared/language/language.ts';
import type { DetailList_person$key } from './__generated__/DetailList_person.graphql.ts';

interface Props {
  person: DetailList_person$key;
  /** Whether to list the details that have several lines, which need a wide column, or the others. */
  isLong?: boolean;
}

/** Each of a person's details that has a value. */
export function DetailList({ isLong = false, ...props }: Props) {
  const t = useMessages();
  const language = useLanguage();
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
    if (value == null || value === false || isLong !== (kind === 'lines')) return [];
    let text = String(value);
    // The portrait and the heading already show these.
    if (name === 'sex' || (kind === 'date' && isOnlyYear(text))) return [];
    if (kind === 'date') text = dateIn(language, text);
    if (kind === 'flag') text = t.yes;
    if (kind === 'choice') text = (t.choices[name as ChoiceDetail] as Record<string, string>)[text] ?? text;
    return (
      <div key={name}>
        <dt>{t.details[name]}</dt>
        <dd>{text}</dd>
      </div>
    );
  });
  return rows.length > 0 && <dl className="details card">{rows}</dl>;
}
