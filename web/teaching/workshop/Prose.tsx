import { useEffect, useRef } from 'react';
import { useNavigate } from 'react-router';
import { prefix } from '../../shared/browser/prefix.ts';
import type { Html } from './lesson.ts';
import './prose.css';

/** Paths that the server answers, and the router does not. */
const SERVER_PATHS = /^\/((plain\/)?graphql|sign-in|health)/;

/** HTML from a lesson, which the build has escaped. Its links keep the sandbox's prefix, and use the router. */
export function Prose({ html, className = 'prose' }: { html: Html; className?: string }) {
  const navigate = useNavigate();
  const element = useRef<HTMLDivElement>(null);

  useEffect(() => {
    function follow(event: MouseEvent) {
      const href = (event.target as Element).closest('a')?.getAttribute('href');
      const path = href?.startsWith('/') && href.slice(prefix.length);
      if (
        !path ||
        SERVER_PATHS.test(path) ||
        event.ctrlKey ||
        event.metaKey ||
        event.shiftKey ||
        event.altKey
      )
        return;
      event.preventDefault();
      navigate(path);
    }
    const listening = new AbortController();
    element.current?.addEventListener('click', follow, { signal: listening.signal });
    return () => listening.abort();
  }, [navigate]);

  const __html = html.replaceAll('<a href="/', () => `<a href="${prefix}/`);
  return <div ref={element} lang="en" className={className} dangerouslySetInnerHTML={{ __html }} />;
}
