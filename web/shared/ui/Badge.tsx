import type { ReactNode } from 'react';
import './badge.css';

/** A picture, a name, and a line or two about it. */
export function Badge({
  picture,
  name,
  children,
}: {
  picture: ReactNode;
  name: string;
  children: ReactNode;
}) {
  return (
    <span className="badge">
      {picture}
      <span>
        <strong>{name}</strong> {children}
      </span>
    </span>
  );
}
