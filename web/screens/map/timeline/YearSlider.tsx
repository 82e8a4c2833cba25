import { graphql, useFragment } from 'react-relay';
import { usePresentYear, useYear } from '../../../entities/village/context.ts';
import { PastNotice } from '../../../entities/village/PastNotice.tsx';
import { useLanguage } from '../../../shared/language/language.ts';
import { yearIn } from '../../../shared/language/year.ts';
import { IconButton } from '../../../shared/ui/IconButton.tsx';
import { useMessages } from '../messages.ts';
import type { YearSlider_population$key } from './__generated__/YearSlider_population.graphql.ts';
import { PopulationPlot } from './PopulationPlot.tsx';
import { useYearControl } from './useYearControl.ts';
import { YearInAddress } from './YearInAddress.tsx';
import './timeline.css';

interface Props {
  population: YearSlider_population$key;
  /** Null is the present. */
  loadYear(year: number | null): void;
}

/** Chooses the map's year, over a plot of the population. */
export function YearSlider({ population, loadYear }: Props) {
  const t = useMessages();
  const language = useLanguage();
  const { firstYear: first, counts } = useFragment(
    graphql`
      fragment YearSlider_population on Population {
        firstYear
        counts
      }
    `,
    population,
  );
  const present = usePresentYear();
  const last = first + counts.length - 1;
  const { year, isPlaying, isAtRest, goTo, togglePlay } = useYearControl({
    shown: useYear() ?? present,
    first,
    last,
    load: (wanted) => loadYear(wanted < present ? wanted : null),
  });
  if (first === last) return null;
  const [label, alive] = [yearIn(language, year), t.alive(counts[year - first] ?? 0)];

  return (
    <section className="timeline-bar" aria-label={t.years}>
      {isAtRest && <YearInAddress />}
      <IconButton
        icon={isPlaying ? 'pause' : 'play'}
        label={isPlaying ? t.pause : t.play}
        className="button primary round"
        onClick={togglePlay}
      />
      <IconButton icon="left" label={t.yearBefore} onClick={() => goTo(year - 1)} />
      <p className="year" aria-live={isPlaying ? 'off' : 'polite'} aria-atomic="true">
        <b>{label}</b> <small>{alive}</small>
      </p>
      <IconButton icon="right" label={t.yearAfter} onClick={() => goTo(year + 1)} />
      <div className="plot">
        <PopulationPlot counts={counts} />
        <span aria-hidden="true">{yearIn(language, first)}</span>
        <span aria-hidden="true">{yearIn(language, last)}</span>
        <input
          type="range"
          min={first}
          max={last}
          value={year}
          aria-label={t.year}
          aria-valuetext={`${label}, ${alive}`}
          onChange={({ target }) => goTo(target.valueAsNumber)}
        />
      </div>
      <PastNotice hasLink={last === present} />
    </section>
  );
}
