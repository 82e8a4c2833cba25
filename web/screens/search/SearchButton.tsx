import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useNavigate } from 'react-router';
import { Icon } from '../../shared/ui/Icon.tsx';
import { useMessages } from './messages.ts';

function isShortcut({ key, ctrlKey, metaKey, target }: KeyboardEvent) {
  if (ctrlKey || metaKey) return key === 'k';
  return key === '/' && !(target as Element).closest?.('input, textarea, select, [contenteditable]');
}

/** Opens the search palette, as "/" and Ctrl-K also do. The palette's code is loaded on first use. */
export function SearchButton() {
  const t = useMessages();
  const navigate = useNavigate();
  const [palette, setPalette] = useState<ReactNode>(null);
  /** What is typed while the palette's code is loading. Null at other times. */
  const early = useRef<string | null>(null);

  async function open() {
    early.current ??= '';
    try {
      const { Palette } = await import('./Palette.tsx');
      const initialText = early.current ?? '';
      // Synchronously, or a key that is pressed before the field appears would be lost.
      flushSync(() => setPalette(<Palette initialText={initialText} onClose={() => setPalette(null)} />));
    } catch {
      navigate('/search');
    }
    early.current = null;
  }

  // `useEffect` runs after the button is painted, and would miss a key that is pressed in between.
  useLayoutEffect(() => {
    function listen(event: KeyboardEvent) {
      if (isShortcut(event) && !document.querySelector('.overlay')) open();
      else if (early.current !== null && /^.$/.test(event.key)) early.current += event.key;
      else return;
      event.preventDefault();
    }
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  });

  return (
    <>
      <button
        type="button"
        className="button search-button"
        aria-label={t.search}
        aria-haspopup="dialog"
        aria-keyshortcuts="/ Control+K"
        onClick={open}
      >
        <Icon name="search" />
        <span>{t.search}</span>
        <kbd>/</kbd>
      </button>
      {palette}
    </>
  );
}
