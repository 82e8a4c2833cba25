import { type ComponentType, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useNavigate } from 'react-router';
import { useMessages } from '../../shared/language/language.ts';
import { Icon } from '../../shared/ui/Icon.tsx';
import { messages } from './messages.ts';
import type { PaletteHandle, PaletteProps } from './Palette.tsx';

const loadPalette = async () => (await import('./Palette.tsx')).Palette;

function isShortcut({ key, ctrlKey, metaKey, target }: KeyboardEvent) {
  if (ctrlKey || metaKey) return key === 'k';
  return key === '/' && !(target as Element).closest?.('input, textarea, select, [contenteditable]');
}

/** Opens the search palette, as "/" and Ctrl-K also do. The palette's code is loaded on first use. */
export function SearchButton() {
  const t = useMessages(messages);
  const navigate = useNavigate();
  const [Palette, setPalette] = useState<ComponentType<PaletteProps> | null>(null);
  /** What is typed while the palette's code is loading. Null at other times. */
  const early = useRef<string | null>(null);
  const palette = useRef<PaletteHandle>(null);

  function open() {
    early.current ??= '';
    loadPalette().then(
      (loaded) => {
        flushSync(() => setPalette(() => loaded));
        // Synchronously, or the next key would find an empty field and overwrite this text.
        flushSync(() => early.current && palette.current?.type(early.current));
        early.current = null;
      },
      () => {
        early.current = null;
        navigate('/search');
      },
    );
  }

  useEffect(() => {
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
      {Palette && <Palette ref={palette} onClose={() => setPalette(null)} />}
    </>
  );
}
