import { useState } from 'react';
import { request } from '../../shared/browser/requests.ts';
import { FormDialog, type FormListeners } from '../../shared/forms/FormDialog.tsx';
import { useMessages } from '../../shared/language/language.ts';
import { messages } from './messages.ts';

function clear({ onDone, onRefused }: FormListeners) {
  request('/api/class/clear', {}).then(onDone, ({ message }: Error) =>
    onRefused([{ field: null, en: message, cy: message }]),
  );
}

export function ClearClass() {
  const t = useMessages(messages);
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
