import { type ReactNode, useState } from 'react';
import { Icon, type IconName } from '../../shared/ui/Icon.tsx';
import { useCanEdit } from './context.ts';

interface Props {
  icon: IconName;
  label: string;
  look?: 'primary' | 'quiet';
  /** False hides the button but not its form, which must outlast an optimistic change that is then refused. */
  isOffered?: boolean;
  children(close: () => void): ReactNode;
}

/** Opens a form. A visitor is not shown it. */
export function ChangeButton({ icon, label, look, isOffered = true, children }: Props) {
  const [isOpen, setOpen] = useState(false);
  if (!useCanEdit()) return null;
  return (
    <>
      {isOffered && (
        <button
          type="button"
          className={`button ${look ?? ''}`}
          aria-haspopup="dialog"
          onClick={() => setOpen(true)}
        >
          <Icon name={icon} />
          {label}
        </button>
      )}
      {isOpen && children(() => setOpen(false))}
    </>
  );
}
