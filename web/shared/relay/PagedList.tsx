import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { GraphQLTaggedNode } from 'relay-runtime';
import { useMessages } from '../ui/messages.ts';
import { rememberLength } from './refetch.ts';

const PAGE = 24;

interface Props<Edge> {
  /** What `usePaginationFragment` returned. */
  pages: {
    hasNext: boolean;
    isLoadingNext: boolean;
    loadNext(count: number, options: { onComplete(error: Error | null): void }): unknown;
  };
  /** What it was given, so that a refetch can bring back as many pages, and the edges to show. */
  list: { fragment: GraphQLTaggedNode; key: unknown; edges: readonly Edge[] };
  as?: 'ul' | 'ol';
  className?: string;
  label?: string;
  /** Loads as it scrolls into view. Only for a list that has nothing under it. */
  isEndless?: boolean;
  children(edge: Edge): ReactNode;
}

/** The items of a connection, and a button that loads more. */
export function PagedList<Edge extends { node: { id?: string } }>(props: Props<Edge>) {
  const { pages, list, as: List = 'ul', className = 'cards', label, isEndless, children } = props;
  const t = useMessages();
  const [hasFailed, setFailed] = useState(false);
  const items = useRef<HTMLOListElement>(null);
  const footer = useRef<HTMLDivElement>(null);
  const indexToFocus = useRef<number>(null);

  function loadMore() {
    if (footer.current?.contains(document.activeElement)) indexToFocus.current = list.edges.length;
    if (pages.isLoadingNext) return;
    rememberLength(list.fragment, list.key, list.edges.length + PAGE);
    pages.loadNext(PAGE, { onComplete: (error) => setFailed(error !== null) });
  }

  // Move the focus from the button to the first new item, unless the user has moved it elsewhere.
  useEffect(() => {
    const item = indexToFocus.current !== null && items.current?.children[indexToFocus.current];
    if (!item) return;
    indexToFocus.current = null;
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

  return (
    <>
      <List ref={items} className={className} aria-label={label}>
        {list.edges.map((edge) => (
          <li key={edge.node.id}>{children(edge)}</li>
        ))}
      </List>
      {pages.hasNext && (
        <div className="more-pages" ref={footer}>
          {hasFailed && <p role="alert">{t.moreFailed}</p>}
          <button type="button" className="button" aria-busy={pages.isLoadingNext} onClick={loadMore}>
            {t.more}
          </button>
        </div>
      )}
    </>
  );
}
