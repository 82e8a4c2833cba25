import { type ReactNode, useEffect, useRef } from 'react';
import { Icon } from '../../shared/ui/Icon.tsx';

interface Props {
  title: ReactNode;
  backLabel: string;
  onBack(): void;
  children: ReactNode;
}

/** One thing, in the place of the list that it was chosen from. Give it a `key`, to start each from the top. */
export function Detail({ title, backLabel, onBack, children }: Props) {
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    const page = heading.current?.closest<HTMLElement>('.xray-page');
    // Whatever was pressed to come or go is no longer there to hold the focus.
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
      <button type="button" className="xray-back" onClick={onBack}>
        <Icon name="down" />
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
