import type { ReactNode } from 'react';
import { DialogButton } from './DialogButton.tsx';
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
  return (
    <DialogButton label={label} beforeOpening={beforeAsking}>
      <FormDialog
        {...dialog}
        title={title}
        onSubmit={({ onDone, onRefused }) =>
          onConfirm().then(onDone, ({ message }) => onRefused([{ field: null, en: message, cy: message }]))
        }
      />
    </DialogButton>
  );
}
