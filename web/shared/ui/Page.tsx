import type { ReactNode } from 'react';
import { Landscape } from './Landscape.tsx';
import { Link } from './Link.tsx';
import { useMessages } from './messages.ts';
import { PageTitle } from './PageTitle.tsx';
import './page.css';

interface Props {
  title: string;
  /** A line under the title. */
  lead?: ReactNode;
  /** Links to the parent screens, outermost first. */
  trail?: { to: string; label: string }[];
  picture?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** A screen's layout: the heading over a landscape, then the action buttons, then the content. */
export function Page({ title, lead, trail, picture, actions, children }: Props) {
  const t = useMessages();
  return (
    <>
      <PageTitle>{title}</PageTitle>
      <div className="scene">
        <Landscape />
        <div className="column">
          {picture && <div className="scene-picture">{picture}</div>}
          <div className="scene-words">
            {trail && (
              <nav aria-label={t.trail}>
                {trail.map(({ to, label }) => (
                  <Link key={to} to={to}>
                    {label}
                  </Link>
                ))}
              </nav>
            )}
            <h1 tabIndex={-1} className={title.length > 32 ? 'long' : undefined}>
              {title}
            </h1>
            {lead && <p>{lead}</p>}
          </div>
        </div>
      </div>
      <div className="column stack page">
        {actions && <div className="buttons actions">{actions}</div>}
        {children}
      </div>
    </>
  );
}
