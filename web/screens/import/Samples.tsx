import { lifespanOf } from '../../entities/person/Lifespan.tsx';
import { useMessages as usePersonMessages } from '../../entities/person/messages.ts';
import { Face } from '../../entities/portrait/Face.tsx';
import { Badge } from '../../shared/ui/Badge.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import { useMessages } from './messages.ts';
import type { Preview, SamplePerson } from './server-types.d.ts';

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

function Sample({ person, presentYear }: { person: SamplePerson; presentYear: number }) {
  const t = useMessages();
  const about = usePersonMessages();
  const { id, fullName, sex, birthYear, deathYear, isLiving, isPrivate, parents, spouses } = person;
  const particulars = [person.occupation, person.birthplace].filter(Boolean).join(' · ');
  // A face depends on the global id, so use the id that they will have after the import.
  const subject = { id: btoa(`Person:${id}`), sex, birthYear, deathYear, isLiving };
  return (
    <Badge picture={<Face subject={subject} year={presentYear} size={48} />} name={fullName}>
      <small>{[lifespanOf(subject, about), isPrivate && about.private].filter(Boolean).join(' · ')}</small>
      {particulars && <small>{particulars}</small>}
      {spouses.length > 0 && <small>{t.marriedTo(spouses)}</small>}
      {parents.length > 0 && <small>{t.childOf(parents)}</small>}
    </Badge>
  );
}

export function Samples({ preview: { counts, samples, presentYear } }: { preview: Preview }) {
  const t = useMessages();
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
              <Sample key={person.id} person={person} presentYear={presentYear} />
            ))}
            {size > people.length && <p className="soft">{t.andMore(size - people.length)}</p>}
          </li>
        ))}
      </ul>
    </Section>
  );
}
