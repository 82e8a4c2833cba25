import { type ReactNode, useEffect, useRef } from 'react';
import { Icon } from '../../shared/ui/Icon.tsx';

interface Props {
  title: ReactNode;
  backLabel: string;
  onBack(): void;
  children: ReactNode;
}

/** One item's details, shown in place of its list. Give it a `key`, so that each item starts at the top. */
export function Detail({ title, backLabel, onBack, children }: Props) {
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    const page = heading.current?.closest<HTMLElement>('.xray-page');
    // The button that opened or closed the details has been removed, so the focus may be lost.
    const isLost = () => document.activeElement === document.body;
    page?.scrollTo(0, 0);
    if (isLost()) heading.current?.focus({ preventScroll: true });
    return () => {
      const isList = !page?.querySelector('.xray-title');
      if (isLost() && isList) page?.querySelector<HTMLElement>('.xray-row')?.focus({ preventScroll: true });
    };
  }, []);

  return (
    <>
      <button type="button" className="xray-link xray-back" onClick={onBack}>
        <Icon name="left" />
        {backLabel}
      </button>
      <h3 ref={heading} className="xray-title" tabIndex={-1}>
        {title}
      </h3>
      {children}
    </>
  );
}

export function Topic({ title, note, children }: { title: string; note?: ReactNode; children?: ReactNode }) {
  return (
    <div className="xray-topic">
      <h4>{title}</h4>
      {note && <p className="xray-note">{note}</p>}
      {children}
    </div>
  );
}
