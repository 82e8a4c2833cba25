import { type ReactNode, useState } from 'react';
import { Icon, type IconName } from '../../shared/ui/Icon.tsx';
import { useCanEdit } from './context.ts';

interface Props {
  icon: IconName;
  label: string;
  look?: 'primary' | 'quiet';
  /** False hides the button, but keeps an open form, which may still have to show a refusal. */
  isOffered?: boolean;
  children(close: () => void): ReactNode;
}

/** A button that opens a form. It is hidden from visitors. */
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
