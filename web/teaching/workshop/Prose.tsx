import { useEffect, useRef } from 'react';
import { useNavigate } from 'react-router';
import { prefix } from '../../shared/browser/prefix.ts';
import type { Html } from './lesson.ts';
import './prose.css';

/** Addresses on this server that are not screens of ours. */
const SERVERS_OWN = /^\/((plain\/)?graphql|sign-in|health)/;

/** A stretch of a lesson, escaped when it was built. Its links stay inside the sandbox, and go to other screens without a reload. */
export function Prose({ html, className = 'prose' }: { html: Html; className?: string }) {
  const navigate = useNavigate();
  const element = useRef<HTMLDivElement>(null);

  useEffect(() => {
    function follow(event: MouseEvent) {
      const href = (event.target as Element).closest('a')?.getAttribute('href');
      const path = href?.startsWith('/') && href.slice(prefix.length);
      if (!path || SERVERS_OWN.test(path) || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)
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
