import type { MouseEvent } from 'react';
import { useNavigate } from 'react-router';
import { prefix } from '../../shared/browser/prefix.ts';
import { isModified } from '../../shared/ui/Link.tsx';
import type { Html } from './lesson.ts';
import './prose.css';

/** Paths that the server answers, and the router does not. */
const SERVER_PATHS = /^\/((plain\/)?graphql|sign-in|health)/;

/** HTML from a lesson, which the build has escaped. Its links keep the sandbox's prefix, and use the router. */
export function Prose({ html, className = 'prose' }: { html: Html; className?: string }) {
  const navigate = useNavigate();

  function follow(event: MouseEvent) {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    const path = href?.startsWith('/') && href.slice(prefix.length);
    if (!path || SERVER_PATHS.test(path) || isModified(event)) return;
    event.preventDefault();
    navigate(path);
  }

  const __html = html.replaceAll('<a href="/', () => `<a href="${prefix}/`);
  return (
    // biome-ignore lint/a11y: only the links inside are interactive, and a keyboard clicks them too
    <div lang="en" className={className} onClick={follow} dangerouslySetInnerHTML={{ __html }} />
  );
}
