import { useEffect, useRef, useState } from 'react';
import type { GraphQLTaggedNode } from 'relay-runtime';
import { useMessages } from '../language/language.ts';
import { messages } from '../ui/messages.ts';
import { noteLength } from './reread.ts';

const PAGE = 24;

interface Props {
  /** What `usePaginationFragment` returned. */
  pages: {
    hasNext: boolean;
    isLoadingNext: boolean;
    loadNext(count: number, options: { onComplete(error: Error | null): void }): unknown;
  };
  /** What it was given, and how many edges it has now, so that a refresh can keep the list as long. */
  list: { fragment: GraphQLTaggedNode; key: unknown; length: number };
  /** Loads as it scrolls into view. Only for a list that has nothing under it. */
  isEndless?: boolean;
}

/** Goes straight after a paged list. */
export function MorePages({ pages, list, isEndless }: Props) {
  const t = useMessages(messages);
  const [hasFailed, setFailed] = useState(false);
  const foot = useRef<HTMLDivElement>(null);
  const awaited = useRef<{ items: HTMLCollection; index: number }>(null);

  function loadMore() {
    const items = foot.current?.previousElementSibling?.children;
    if (items && foot.current?.contains(document.activeElement))
      awaited.current = { items, index: list.length };
    if (pages.isLoadingNext) return;
    noteLength(list.fragment, list.key, list.length + PAGE);
    pages.loadNext(PAGE, { onComplete: (error) => setFailed(error !== null) });
  }

  // Whoever pressed the button carries on from the first new item once it is drawn, unless they have gone elsewhere.
  useEffect(() => {
    const item = awaited.current?.items[awaited.current.index];
    if (!item) return;
    awaited.current = null;
    const focused = document.activeElement;
    if (focused === document.body || foot.current?.contains(focused))
      item.querySelector<HTMLElement>('a, button')?.focus();
  });

  useEffect(() => {
    if (!isEndless || hasFailed || !foot.current) return;
    // A busy browser reports several crossings at once, and only the last says where the foot is now.
    const observer = new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && loadMore(), {
      rootMargin: '300px',
    });
    observer.observe(foot.current);
    return () => observer.disconnect();
  });

  if (!pages.hasNext) return null;
  return (
    <div className="more-pages" ref={foot}>
      {hasFailed && <p role="alert">{t.moreFailed}</p>}
      <button type="button" className="button" aria-busy={pages.isLoadingNext} onClick={loadMore}>
        {t.more}
      </button>
    </div>
  );
}
