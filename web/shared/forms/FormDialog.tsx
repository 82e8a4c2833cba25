import { type FormEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { useLanguage, useMessages } from '../language/language.ts';
import { type Refusal, toastRefusals } from '../relay/refusal.ts';
import { rescueFocus } from '../ui/focus.ts';
import { messages } from './messages.ts';
import { Refusals } from './refusals.ts';
import './forms.css';

interface Props {
  title: string;
  submitLabel: string;
  /** Hides the dialog on submit, to show the optimistic update. It returns if the change is refused. */
  isOptimistic?: boolean;
  onSubmit(listeners: { onDone(): void; onRefused(refusals: Refusal[]): void }): void;
  onClose(): void;
  children: ReactNode;
}

export function FormDialog({ title, submitLabel, isOptimistic, onSubmit, onClose, children }: Props) {
  const t = useMessages(messages);
  const language = useLanguage();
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
      onDone: () => isGone.current || onClose(),
      onRefused(reasons) {
        if (isGone.current) return toastRefusals(reasons);
        setRefusals(reasons.map((reason) => (hasControl(reason) ? reason : { ...reason, field: null })));
        setSending(false);
      },
    });
  }

  return (
    <ModalOverlay className="overlay" isOpen={!(isOptimistic && isSending)} onOpenChange={onClose}>
      <Modal className="dialog card">
        <Dialog>
          <form ref={form} onSubmit={submit} noValidate>
            <Heading slot="title">{title}</Heading>
            <Refusals value={refusals}>{children}</Refusals>
            {general.length > 0 && (
              <p className="refusal general" role="alert">
                {general.map((refusal) => refusal[language]).join(' ')}
              </p>
            )}
            <div className="buttons">
              <button type="button" className="button quiet" onClick={onClose}>
                {t.cancel}
              </button>
              <button type="submit" className="button primary" aria-busy={isSending}>
                {submitLabel}
              </button>
            </div>
          </form>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
