import { type FormEvent, type ReactNode, use, useEffect, useRef, useState } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { useLanguage } from '../language/language.ts';
import { type Refusal, toastRefusals } from '../relay/refusal.ts';
import { rescueFocus } from '../ui/focus.ts';
import { CloseContext } from './DialogButton.tsx';
import { useMessages } from './messages.ts';
import { Refusals } from './refusals.ts';
import './forms.css';

interface Props {
  title: string;
  /** "Save", if it is left out. */
  submitLabel?: string;
  /** Hides the dialog on submit, to show the optimistic update. It returns if the change is refused. */
  isOptimistic?: boolean;
  onSubmit(listeners: { onDone(): void; onRefused(refusals: Refusal[]): void }): void;
  children: ReactNode;
}

/** A form in a modal dialog. It must be inside the `DialogButton` that opens it. */
export function FormDialog({ title, submitLabel, isOptimistic, onSubmit, children }: Props) {
  const t = useMessages();
  const language = useLanguage();
  const close = use(CloseContext);
  const [refusals, setRefusals] = useState<Refusal[]>([]);
  const [isSending, setSending] = useState(false);
  const form = useRef<HTMLFormElement>(null);
  const isGone = useRef(false);
  const general = refusals.filter(({ field }) => field === null);

  useEffect(() => {
    if (refusals.length > 0) form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [refusals]);

  useEffect(() => {
    isGone.current = false;
    return () => {
      isGone.current = true;
      rescueFocus();
    };
  }, []);

  function submit(event: FormEvent) {
    event.preventDefault();
    if (isSending) return;
    setSending(true);
    // A refusal is shown beside its field if that has a control here, and otherwise above the buttons.
    const fields = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-field]')];
    const hasControl = ({ field }: Refusal) => fields.some(({ dataset }) => dataset.field === field);
    onSubmit({
      onDone: () => isGone.current || close(),
      onRefused(reasons) {
        if (isGone.current) return toastRefusals(reasons);
        setRefusals(reasons.map((reason) => (hasControl(reason) ? reason : { ...reason, field: null })));
        setSending(false);
      },
    });
  }

  return (
    <ModalOverlay className="overlay" isOpen={!(isOptimistic && isSending)} onOpenChange={close}>
      <Modal className="dialog card">
        <Dialog>
          <form ref={form} className="stack" onSubmit={submit} noValidate>
            <Heading slot="title">{title}</Heading>
            <Refusals value={refusals}>{children}</Refusals>
            {general.length > 0 && (
              <p className="refusal general" role="alert">
                {general.map((refusal) => refusal[language]).join(' ')}
              </p>
            )}
            <div className="buttons">
              <button type="button" className="button quiet" onClick={close}>
                {t.cancel}
              </button>
              <button type="submit" className="button primary" aria-busy={isSending}>
                {submitLabel ?? t.save}
              </button>
            </div>
          </form>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
