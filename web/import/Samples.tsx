import type { Preview, SamplePerson } from '../../server/files/uploads/messages.ts';
import { useWords } from '../language/language.ts';
import { lifespanOf } from '../person/Lifespan.tsx';
import { words as personWords } from '../person/words.ts';
import { Likeness } from '../portrait/Portrait.tsx';
import { Badge } from '../ui/Badge.tsx';
import { Section } from '../ui/Section.tsx';
import { words } from './words.ts';

const COUNTS = [
  'people',
  'houses',
  'streets',
  'marriages',
  'parentLinks',
  'dead',
  'withoutHome',
  'private',
] as const;

function Sample({ person, present }: { person: SamplePerson; present: number }) {
  const t = useWords(words);
  const about = useWords(personWords);
  const { id, fullName, sex, birthYear, deathYear, isLiving, isPrivate, parents, spouses } = person;
  // A face comes from its global id, so this is the one that they will have.
  const sitter = {
    id: btoa(`Person:${id}`),
    sex,
    birthYear,
    deathYear,
    isLiving,
  };
  return (
    <Badge picture={<Likeness sitter={sitter} present={present} size={48} />} name={fullName}>
      <small>{[lifespanOf(sitter, about), isPrivate && about.private].filter(Boolean).join(' · ')}</small>
      {spouses.length > 0 && <small>{t.marriedTo(spouses)}</small>}
      {parents.length > 0 && <small>{t.childOf(parents)}</small>}
    </Badge>
  );
}

export function Samples({ preview: { counts, samples }, year }: { preview: Preview; year?: number }) {
  const t = useWords(words);
  return (
    <Section title={t.found}>
      <dl className="import-counts">
        {COUNTS.filter((name, place) => place < 3 || counts[name] > 0).map((name) => (
          <div key={name}>
            <dt>{t.counts[name]}</dt>
            <dd>{counts[name].toLocaleString('en-GB')}</dd>
          </div>
        ))}
      </dl>
      <ul className="cards import-samples">
        {samples.map(({ address, size, people }) => (
          <li key={people[0]?.id} className="card import-sample">
            <h3>{address ?? t.counts.withoutHome}</h3>
            {people.map((person) => (
              <Sample key={person.id} person={person} present={year ?? new Date().getFullYear()} />
            ))}
            {size > people.length && <p className="soft">{t.andMore(size - people.length)}</p>}
          </li>
        ))}
      </ul>
    </Section>
  );
}
