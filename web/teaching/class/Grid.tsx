import { memo, useState } from 'react';
import { useMessages } from '../../shared/language/language.ts';
import { Link } from '../../shared/ui/Link.tsx';
import { exercises } from './exercises.ts';
import { messages } from './messages.ts';
import { type Learner, passCount, type Standing } from './standings.ts';

const collator = new Intl.Collator('en', { numeric: true });
const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function Cell({ standing }: { standing?: Standing }) {
  const t = useMessages(messages);
  if (!standing) return <td />;
  const { isPassed, misses, complaint } = standing;
  return (
    <td className={isPassed ? 'passed' : 'trying'} title={complaint ?? undefined}>
      <span role="img" aria-label={isPassed ? t.passed : t.misses(misses)}>
        {isPassed ? '✓' : Math.min(misses, 99)}
      </span>
    </td>
  );
}

/** Redrawn only when its own learner changes, which is what keeps a grid of hundreds quick. */
const Row = memo(function Row({ learner }: { learner: Learner }) {
  return (
    <tr>
      <th scope="row" title={learner.name}>
        <bdi>{learner.name}</bdi>
      </th>
      {exercises.map(({ name }) => (
        <Cell key={name} standing={learner.standings[name]} />
      ))}
      <td className="total">{passCount(learner)}</td>
    </tr>
  );
});

export function Grid({ learners }: { learners: Learner[] }) {
  const t = useMessages(messages);
  const [search, setSearch] = useState('');
  const [isBehindFirst, setBehindFirst] = useState(false);
  const rows = learners
    .filter(({ name }) => folded(name).includes(folded(search.trim())))
    .sort((a, b) => (isBehindFirst ? passCount(a) - passCount(b) : 0) || collator.compare(a.name, b.name));

  return (
    <>
      <div className="grid-tools">
        <input
          className="input"
          type="search"
          aria-label={t.findLearner}
          placeholder={t.findLearner}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <button
          type="button"
          className="chip"
          aria-pressed={isBehindFirst}
          onClick={() => setBehindFirst(!isBehindFirst)}
        >
          {t.behindFirst}
        </button>
        <p className="soft">{t.key}</p>
      </div>
      <div className="class-grid card">
        <table>
          <thead>
            <tr>
              <th scope="col">{t.learner}</th>
              {exercises.map(({ name, title, lesson, to }) => (
                <th key={name} scope="col">
                  <Link to={to} lang="en" title={`${lesson}: ${title}`}>
                    {title}
                  </Link>
                </th>
              ))}
              <th scope="col">
                <span>{t.passed}</span>
              </th>
            </tr>
            <tr className="totals">
              <th scope="row">{t.wholeClass}</th>
              {exercises.map(({ name }) => (
                <td key={name}>{learners.filter(({ standings }) => standings[name]?.isPassed).length}</td>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((learner) => (
              <Row key={learner.id} learner={learner} />
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
