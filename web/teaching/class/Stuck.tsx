import { Empty } from '../../shared/ui/Empty.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import { Remark } from '../workshop/Remark.tsx';
import { exercises } from './exercises.ts';
import { useMessages } from './messages.ts';
import type { Learner } from './server-types.d.ts';
import { stickingPoints } from './standings.ts';

const NAMED = 5;

export function Stuck({ learners }: { learners: Learner[] }) {
  const t = useMessages();
  const points = stickingPoints(exercises, learners).slice(0, 3);
  return (
    <Section title={t.whereStuck}>
      {points.length === 0 ? (
        <Empty>{t.nobodyStuck}</Empty>
      ) : (
        <ol className="stack sticking-points">
          {points.map(({ exercise, stuck, complaint, toldCount }) => (
            <li key={exercise.key} className="card">
              <h3>
                <Link to={exercise.to} lang="en">
                  {exercise.title}
                </Link>{' '}
                <span>{t.stuck(stuck.length)}</span>
              </h3>
              <p>
                <b>{t.told(toldCount)}</b> <Remark>{complaint}</Remark>
              </p>
              <p className="soft">
                {stuck
                  .slice(0, NAMED)
                  .map(({ name }) => name)
                  .join(', ')}
                {stuck.length > NAMED && ` ${t.andMore(stuck.length - NAMED)}`}
              </p>
            </li>
          ))}
        </ol>
      )}
    </Section>
  );
}
