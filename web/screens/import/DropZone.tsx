import { useEffectEvent, useLayoutEffect, useState } from 'react';
import { useMessages } from './messages.ts';

interface Props {
  fileName: string | undefined;
  /** A sentence that says how large a file may be. */
  limits: string;
  onFile(file: File): void;
}

export function DropZone({ fileName, limits, onFile }: Props) {
  const t = useMessages();
  const [isOver, setOver] = useState(false);
  const take = (files: FileList | null | undefined) => files?.[0] && onFile(files[0]);

  const follow = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') take(event.dataTransfer.files);
  });

  // The whole window accepts a drop. Otherwise, a file that missed the box would replace this page.
  useLayoutEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, follow, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <div className="drop-zone" data-over={isOver || undefined} data-full={fileName}>
      <strong>{fileName ?? t.drop}</strong>
      <label className={fileName ? 'button' : 'button primary'}>
        {fileName ? t.chooseAnother : t.choose}
        <input
          type="file"
          className="visually-hidden"
          onChange={({ target }) => {
            take(target.files);
            // Clear it, so that the same file can be chosen again after it has been corrected.
            target.value = '';
          }}
        />
      </label>
      {!fileName && (
        <p className="soft">
          {t.kinds} {limits}
        </p>
      )}
    </div>
  );
}
