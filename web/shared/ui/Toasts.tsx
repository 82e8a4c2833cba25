import { useStore } from '@nanostores/react';
import type { ReactNode } from 'react';
import { useLanguage, useMessages } from '../language/language.ts';
import { focusHeading } from './focus.ts';
import { Icon } from './Icon.tsx';
import { messages } from './messages.ts';
import { toast } from './toast.ts';

/** The foot of the screen, where the toast appears, under any other notices given as children. */
export function Toasts({ children }: { children: ReactNode }) {
  const t = useMessages(messages);
  const language = useLanguage();
  const shown = useStore(toast);

  function dismiss() {
    if (document.activeElement?.closest('.toasts')) focusHeading();
    toast.set(null);
  }

  return (
    // The data attribute keeps it within reach of a screen reader while a dialog is open.
    <section className="toasts" aria-label={t.notices} aria-live="polite" data-react-aria-top-layer>
      {children}
      {shown && (
        // Its time is kept by an animation, which the stylesheet pauses while it is hovered over or focused.
        <div
          key={shown.text.en}
          className={shown.isProblem ? 'toast problem' : 'toast passing'}
          onAnimationEnd={({ animationName }) => animationName === 'pass' && dismiss()}
        >
          <p>{shown.text[language]}</p>
          {shown.action && (
            <button
              type="button"
              className="button"
              onClick={() => {
                dismiss();
                shown.action?.run();
              }}
            >
              {shown.action.label[language]}
            </button>
          )}
          <button type="button" className="button quiet round" aria-label={t.dismiss} onClick={dismiss}>
            <Icon name="close" />
          </button>
        </div>
      )}
    </section>
  );
}
