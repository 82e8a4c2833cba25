import { DialogButton, type DialogButtonProps } from '../../shared/forms/DialogButton.tsx';
import { useCanEdit } from './context.ts';

/** A button that opens a form. It is hidden from visitors, and in a past year. */
export function ChangeButton(props: DialogButtonProps) {
  return useCanEdit() && <DialogButton {...props} />;
}
