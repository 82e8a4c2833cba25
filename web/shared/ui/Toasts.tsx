import { useStore } from '@nanostores/react';
import type { ReactNode } from 'react';
import { useLanguage } from '../language/language.ts';
import { focusHeading } from './focus.ts';
import { IconButton } from './IconButton.tsx';
import { useMessages } from './messages.ts';
import { toast } from './toast.ts';

/** The area at the bottom of the screen for the toast, and for any other notices given as children. */
export function Toasts({ children }: { children: ReactNode }) {
  const t = useMessages();
  const language = useLanguage();
  const shown = useStore(toast);

  function dismiss() {
    if (document.activeElement?.closest('.toasts')) focusHeading();
    toast.set(null);
  }

  return (
    // React Aria hides everything behind a dialog from screen readers, unless it has this data attribute.
    <section className="toasts" aria-label={t.notices} aria-live="polite" data-react-aria-top-layer>
      {children}
      {shown && (
        // A CSS animation is its timer, so that hover and focus can pause it.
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
          <IconButton icon="close" label={t.dismiss} onClick={dismiss} />
        </div>
      )}
    </section>
  );
}
