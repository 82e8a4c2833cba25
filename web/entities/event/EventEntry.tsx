import { useId } from 'react';
import { graphql, useFragment } from 'react-relay';
import { dateIn } from '../../shared/language/date.ts';
import { type Language, useLanguage } from '../../shared/language/language.ts';
import { Icon, type IconName } from '../../shared/ui/Icon.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import { Portrait } from '../portrait/Portrait.tsx';
import { useCanEdit } from '../village/context.ts';
import type { EventEntry_event$key, EventKind } from './__generated__/EventEntry_event.graphql.ts';
import { useMessages } from './messages.ts';
import { useUndo } from './mutations/useUndo.ts';
import './event.css';

const MOST_PEOPLE = 8;

/** Any other kind is shown as an edit. */
const ICONS: Partial<Record<EventKind, IconName>> = {
  move: 'house',
  marry: 'rings',
  haveChild: 'cradle',
  divorce: 'parting',
  recordDeath: 'leaf',
  addPerson: 'person',
  removePerson: 'remove',
  addStreet: 'street',
  removeStreet: 'remove',
  addHouse: 'add',
  removeHouse: 'remove',
  undo: 'undo',
};

const fragment = graphql`
  fragment EventEntry_event on Event {
    id
    at
    kind
    isUndone
    en: summary(language: en)
    cy: summary(language: cy)
    people {
      databaseId
      fullName
      ...Portrait_person
    }
  }
`;

function timeIn(language: Language, at: Date) {
  const day = dateIn(language, `${at.getFullYear()}-${at.getMonth() + 1}-${at.getDate()}`);
  return `${day}, ${at.toLocaleTimeString('en-GB', { timeStyle: 'short' })}`;
}

/** The contents of one item in a list of `.events`. */
export function EventEntry(props: { event: EventEntry_event$key }) {
  const t = useMessages();
  const language = useLanguage();
  const event = useFragment(fragment, props.event);
  const canUndo = useCanEdit() && !event.isUndone && event.kind !== 'undo';
  const undo = useUndo();
  const summaryId = useId();

  return (
    <>
      <span className={`medallion ${event.kind}`}>
        <Icon name={ICONS[event.kind] ?? 'edit'} />
      </span>
      <div className="card">
        <div>
          <p id={summaryId}>{event.isUndone ? <s className="soft">{event[language]}</s> : event[language]}</p>
          <small className="soft">
            <time dateTime={event.at}>{timeIn(language, new Date(event.at))}</time>
            {event.isUndone && ` · ${t.undone}`}
          </small>
          <div className="chips">
            {event.people.slice(0, MOST_PEOPLE).map((person) => (
              <Link key={person.databaseId} to={`/people/${person.databaseId}`} className="chip">
                <Portrait person={person} size={28} />
                {person.fullName}
              </Link>
            ))}
          </div>
        </div>
        {canUndo && (
          <button
            type="button"
            className="button"
            aria-describedby={summaryId}
            onClick={() => undo(event.id)}
          >
            <Icon name="undo" />
            {t.undo}
          </button>
        )}
      </div>
    </>
  );
}
