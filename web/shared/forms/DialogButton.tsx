import { createContext, type ReactNode, useState } from 'react';
import { Icon, type IconName } from '../ui/Icon.tsx';

/** Closes the dialog that the nearest `DialogButton` opened. */
export const CloseContext = createContext(() => {});

export interface DialogButtonProps {
  label: string;
  icon?: IconName;
  look?: 'primary';
  disabled?: boolean;
  /** False hides the button, but keeps an open form, which may still have to show a refusal. */
  isOffered?: boolean;
  /** The dialog opens when this has finished. */
  beforeOpening?(): Promise<unknown>;
  /** A `FormDialog`, or a form that renders one. It is mounted only while it is open, so it starts afresh. */
  children: ReactNode;
}

export function DialogButton(props: DialogButtonProps) {
  const { label, icon, look = '', disabled, isOffered = true, beforeOpening, children } = props;
  const [isOpen, setOpen] = useState(false);

  async function open() {
    await beforeOpening?.();
    setOpen(true);
  }

  return (
    <>
      {isOffered && (
        <button
          type="button"
          className={`button ${look}`}
          disabled={disabled}
          aria-haspopup="dialog"
          onClick={open}
        >
          {icon && <Icon name={icon} />}
          {label}
        </button>
      )}
      {isOpen && <CloseContext value={() => setOpen(false)}>{children}</CloseContext>}
    </>
  );
}
