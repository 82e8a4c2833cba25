import { memo, useState } from 'react';
import { Link } from '../../shared/ui/Link.tsx';
import { exerciseGroups, exercises } from './exercises.ts';
import { useMessages } from './messages.ts';
import type { Learner, Standing } from './server-types.d.ts';
import { passCount } from './standings.ts';

const collator = new Intl.Collator('en', { numeric: true });
const withoutAccents = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function Cell({ standing }: { standing?: Standing }) {
  const t = useMessages();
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

/** Memoised, so that a grid of hundreds redraws only the learner who changed. */
const Row = memo(function Row({ learner }: { learner: Learner }) {
  return (
    <tr>
      <th scope="row" title={learner.name}>
        <bdi>{learner.name}</bdi>
      </th>
      {exercises.map(({ key }) => (
        <Cell key={key} standing={learner.standings[key]} />
      ))}
      <td className="total">{passCount(learner)}</td>
    </tr>
  );
});

export function Grid({ learners }: { learners: Learner[] }) {
  const t = useMessages();
  const [search, setSearch] = useState('');
  const [isBehindFirst, setBehindFirst] = useState(false);
  const rows = learners
    .filter(({ name }) => withoutAccents(name).includes(withoutAccents(search.trim())))
    .sort((a, b) => (isBehindFirst ? passCount(a) - passCount(b) : 0) || collator.compare(a.name, b.name));

  return (
    <>
      <div className="buttons grid-tools">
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
          <colgroup />
          {exerciseGroups.map(({ number, exercises }) => (
            <colgroup key={number} span={exercises.length} />
          ))}
          <thead>
            <tr className="part-names">
              <td />
              {exerciseGroups.map(({ number, title, exercises }) => (
                <th key={number} scope="colgroup" colSpan={exercises.length} lang="en">
                  {title}
                </th>
              ))}
              <td />
            </tr>
            <tr className="exercise-names">
              <th scope="col">{t.learner}</th>
              {exercises.map(({ key, title, isCode, lesson, to }) => (
                <th key={key} scope="col">
                  <Link to={to} lang="en" title={`${lesson}: ${title}`}>
                    {title}
                  </Link>
                  {isCode && (
                    <i role="img" aria-label={t.codeExercise}>
                      {'{}'}
                    </i>
                  )}
                </th>
              ))}
              <th scope="col">
                <span>{t.passed}</span>
              </th>
            </tr>
            <tr className="totals">
              <th scope="row">{t.wholeClass}</th>
              {exercises.map(({ key }) => (
                <td key={key}>{learners.filter(({ standings }) => standings[key]?.isPassed).length}</td>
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
