import { use, useState } from 'react';
import { VillageContext } from '../../entities/village/context.ts';
import { prefix } from '../../shared/browser/prefix.ts';
import { FormDialog } from '../../shared/forms/FormDialog.tsx';
import { TextField } from '../../shared/forms/TextField.tsx';
import { useMessages } from '../../shared/language/language.ts';
import { messages } from './messages.ts';
import type { Preview } from './server-types.d.ts';

interface Props {
  preview: Preview;
  /** Whether the preview matches the current choices. */
  isReady: boolean;
  onConfirm(name: string): void;
}

export function Confirm({ preview, isReady, onConfirm }: Props) {
  const t = useMessages(messages);
  const villageName = use(VillageContext).name;
  const [typed, setTyped] = useState<string>();
  const [isAsking, setAsking] = useState(false);
  const name = typed?.trim() || preview.name;

  return (
    <div className="import-confirm card">
      <TextField name="name" label={t.name} value={typed ?? preview.name} onChange={setTyped} />
      <button type="button" className="button primary" disabled={!isReady} onClick={() => setAsking(true)}>
        {t.replace}
      </button>
      {isAsking && (
        <FormDialog
          title={t.replaceWith(villageName, name)}
          submitLabel={t.yesReplace}
          onClose={() => setAsking(false)}
          onSubmit={({ onDone }) => {
            onDone();
            onConfirm(name);
          }}
        >
          <p>{t.warning}</p>
          <p>{prefix ? t.noBackup : t.backup}</p>
        </FormDialog>
      )}
    </div>
  );
}
