import { useEffect, useRef, useState } from 'react';
import type { GraphQLTaggedNode } from 'relay-runtime';
import { useMessages } from '../language/language.ts';
import { messages } from '../ui/messages.ts';
import { rememberLength } from './refetch.ts';

const PAGE = 24;

interface Props {
  /** What `usePaginationFragment` returned. */
  pages: {
    hasNext: boolean;
    isLoadingNext: boolean;
    loadNext(count: number, options: { onComplete(error: Error | null): void }): unknown;
  };
  /** What it was given, and how many edges it has now, so that a refetch brings back as many. */
  list: { fragment: GraphQLTaggedNode; key: unknown; length: number };
  /** Loads as it scrolls into view. Only for a list that has nothing under it. */
  isEndless?: boolean;
}

/** The "more" button of a paged list. It must be the list's next sibling. */
export function MorePages({ pages, list, isEndless }: Props) {
  const t = useMessages(messages);
  const [hasFailed, setFailed] = useState(false);
  const footer = useRef<HTMLDivElement>(null);
  const toFocus = useRef<{ items: HTMLCollection; index: number }>(null);

  function loadMore() {
    const items = footer.current?.previousElementSibling?.children;
    if (items && footer.current?.contains(document.activeElement))
      toFocus.current = { items, index: list.length };
    if (pages.isLoadingNext) return;
    rememberLength(list.fragment, list.key, list.length + PAGE);
    pages.loadNext(PAGE, { onComplete: (error) => setFailed(error !== null) });
  }

  // Move the focus from the button to the first new item, unless the user has moved it elsewhere.
  useEffect(() => {
    const item = toFocus.current?.items[toFocus.current.index];
    if (!item) return;
    toFocus.current = null;
    const focused = document.activeElement;
    if (focused === document.body || footer.current?.contains(focused))
      item.querySelector<HTMLElement>('a, button')?.focus();
  });

  useEffect(() => {
    if (!isEndless || hasFailed || !footer.current) return;
    // A busy browser reports several entries at once, and only the last is current.
    const observer = new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && loadMore(), {
      rootMargin: '300px',
    });
    observer.observe(footer.current);
    return () => observer.disconnect();
  });

  if (!pages.hasNext) return null;
  return (
    <div className="more-pages" ref={footer}>
      {hasFailed && <p role="alert">{t.moreFailed}</p>}
      <button type="button" className="button" aria-busy={pages.isLoadingNext} onClick={loadMore}>
        {t.more}
      </button>
    </div>
  );
}
