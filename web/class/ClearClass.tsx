import { useState } from 'react';
import { request } from '../app/requests.ts';
import { FormDialog, type FormListeners } from '../forms/FormDialog.tsx';
import { useWords } from '../language/language.ts';
import { words } from './words.ts';

function clear({ onDone, onRefused }: FormListeners) {
  request('/api/class/clear', {}).then(onDone, ({ message }: Error) =>
    onRefused([{ field: null, en: message, cy: message }]),
  );
}

export function ClearClass() {
  const t = useWords(words);
  const [isAsking, setAsking] = useState(false);
  return (
    <div className="buttons">
      <button type="button" className="button" onClick={() => setAsking(true)}>
        {t.newClass}
      </button>
      {isAsking && (
        <FormDialog
          title={t.newClass}
          submitLabel={t.clear}
          onSubmit={clear}
          onClose={() => setAsking(false)}
        >
          <p>{t.clearWarning}</p>
        </FormDialog>
      )}
    </div>
  );
}
