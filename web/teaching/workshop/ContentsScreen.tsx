import { useStore } from '@nanostores/react';
import { Link } from '../../shared/ui/Link.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import { lessons, partsWith } from './contents.ts';
import { isOn, useLearningPath } from './learning-path.ts';
import { useMessages } from './messages.ts';
import { PathPicker } from './PathPicker.tsx';
import { Pips } from './Pips.tsx';
import { Prose } from './Prose.tsx';
import { lastLesson, useIsPassed } from './progress.ts';
import './workshop.css';
import './contents.css';

export function ContentsScreen() {
  const t = useMessages();
  const lastPath = useStore(lastLesson);
  const learningPath = useLearningPath();
  const isPassed = useIsPassed();
  const parts = partsWith((lesson) => isOn(learningPath, lesson));
  const lastIndex = lessons.findIndex(({ path }) => path === lastPath);
  const last =
    lastIndex === -1 ? undefined : lessons.slice(lastIndex).find((lesson) => isOn(learningPath, lesson));
  const onPath = parts.flatMap((part) => part.lessons);
  // An optional exercise counts only once it is passed, so that a learner who skips it can still finish.
  const exercises = onPath.flatMap(({ exercises, isOptional }) =>
    isOptional ? exercises.filter(isPassed) : exercises,
  );
  const done = exercises.filter(isPassed).length;

  return (
    <Page title={t.title} lead={t.lead}>
      {t.inEnglish && <p className="in-english">{t.inEnglish}</p>}
      <PathPicker />
      <div className="way-in">
        <Link className="button primary" to={`/workshop/${(last ?? onPath[0])?.path}`}>
          {last ? t.carryOn(last.title) : t.start}
        </Link>
        <label>
          <progress value={done} max={exercises.length} />
          {t.progress(done, exercises.length)}
        </label>
      </div>
      {parts.map(({ number, title, summary, lessons }) => (
        <section key={number} id={`part-${number}`} className="stack part">
          <div className="part-heading">
            <span className="door-number" aria-hidden="true">
              {number}
            </span>
            <h2 lang="en">{title}</h2>
            <Prose className="prose soft" html={summary} />
          </div>
          <ol className="cards">
            {lessons.map(({ path, title, isOptional, summary, exercises }) => (
              <li key={path} className="card link-card lesson-card">
                <h3>
                  <Link to={`/workshop/${path}`} lang="en">
                    {title}
                  </Link>
                  <Pips exercises={exercises} />
                </h3>
                {isOptional && <span className="optional">{t.optional}</span>}
                <Prose className="prose soft" html={summary} />
              </li>
            ))}
          </ol>
        </section>
      ))}
      <p className="soft">{t.credit}</p>
    </Page>
  );
}
