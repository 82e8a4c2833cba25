import { useStore } from '@nanostores/react';
import { useMessages } from '../../shared/language/language.ts';
import { Link } from '../../shared/ui/Link.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import { lessons, parts } from './contents.ts';
import { messages } from './messages.ts';
import { Pips } from './Pips.tsx';
import { Prose } from './Prose.tsx';
import { lastLesson, useIsPassed } from './progress.ts';
import './workshop.css';

const exercises = lessons.flatMap((lesson) => lesson.exercises);

export function ContentsScreen() {
  const t = useMessages(messages);
  const lastPath = useStore(lastLesson);
  const last = lessons.find(({ path }) => path === lastPath);
  const done = exercises.filter(useIsPassed()).length;

  return (
    <Page title={t.title} lead={t.lead}>
      {t.inEnglish && <p className="in-english">{t.inEnglish}</p>}
      <div className="way-in">
        <Link className="button primary" to={`/workshop/${(last ?? lessons[0])?.path}`}>
          {last ? t.carryOn(last.title) : t.start}
        </Link>
        <label>
          <progress value={done} max={exercises.length} />
          {t.progress(done, exercises.length)}
        </label>
      </div>
      {parts.map(({ number, title, summary, lessons }) => (
        <section key={number} id={`part-${number}`} className="part">
          <div className="part-heading">
            <span className="door-number" aria-hidden="true">
              {number}
            </span>
            <h2 lang="en">{title}</h2>
            <Prose className="prose soft" html={summary} />
          </div>
          <ol className="cards">
            {lessons.map(({ path, title, summary, exercises }) => (
              <li key={path} className="card link-card lesson-card">
                <h3>
                  <Link to={`/workshop/${path}`} lang="en">
                    {title}
                  </Link>
                  <Pips exercises={exercises} />
                </h3>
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
