import { type ReactNode, useState } from 'react';
import { FormDialog } from './FormDialog.tsx';

interface Props {
  label: string;
  /** The dialog's title, if it is not the button's label. */
  title?: string;
  submitLabel: string;
  /** The dialog opens when this has finished. */
  beforeAsking?(): Promise<unknown>;
  /** If this fails, the dialog stays open and shows why. */
  onConfirm(): Promise<unknown>;
  children: ReactNode;
}

/** A button that asks before it does something that cannot be undone. */
export function ConfirmButton({ label, title = label, beforeAsking, onConfirm, ...dialog }: Props) {
  const [isAsking, setAsking] = useState(false);

  async function ask() {
    await beforeAsking?.();
    setAsking(true);
  }

  return (
    <>
      <button type="button" className="button" onClick={ask}>
        {label}
      </button>
      {isAsking && (
        <FormDialog
          {...dialog}
          title={title}
          onClose={() => setAsking(false)}
          onSubmit={({ onDone, onRefused }) =>
            onConfirm().then(onDone, ({ message }) => onRefused([{ field: null, en: message, cy: message }]))
          }
        />
      )}
    </>
  );
}
