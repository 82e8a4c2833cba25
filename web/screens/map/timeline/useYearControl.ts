import { useEffect, useEffectEvent, useState, useTransition } from 'react';

/** How long play rests on each year, once it has been drawn. */
const REST_MS = 220;
/** A history of more years than this is played in longer strides. */
const MOST_STEPS = 400;

interface Options {
  /** The year that the map shows. */
  shown: number;
  first: number;
  last: number;
  /** Starts to load a year. The map suspends until it has come. */
  load(year: number): void;
}

/**
 * Moves the map through the years. Each is loaded in a transition, so the last stays on screen meanwhile. One
 * is loaded at a time, and those that the slider passes in that time are skipped.
 */
export function useYearControl({ shown, first, last, load }: Options) {
  const [isLoading, startTransition] = useTransition();
  const [wanted, setWanted] = useState<number | null>(null);
  const [isPlaying, setPlaying] = useState(false);
  if (wanted === shown && !isLoading) setWanted(null);
  const isSettled = wanted === null && !isLoading;
  if (isPlaying && isSettled && shown >= last) setPlaying(false);

  const loadInTransition = useEffectEvent((year: number) => startTransition(() => load(year)));
  useEffect(() => {
    if (wanted !== null && !isLoading) loadInTransition(wanted);
  }, [wanted, isLoading]);

  useEffect(() => {
    if (!isPlaying || !isSettled) return;
    const stride = Math.ceil((last - first) / MOST_STEPS);
    const timer = setTimeout(setWanted, REST_MS, Math.min(last, shown + stride));
    return () => clearTimeout(timer);
  }, [isPlaying, isSettled, shown, first, last]);

  return {
    /** Where the slider is, which may be ahead of the map. */
    year: wanted ?? shown,
    isPlaying,
    isAtRest: isSettled && !isPlaying,
    goTo(year: number) {
      setPlaying(false);
      setWanted(Math.max(first, Math.min(last, year)));
    },
    togglePlay() {
      if (!isPlaying && shown >= last) setWanted(first);
      setPlaying(!isPlaying);
    },
  };
}
