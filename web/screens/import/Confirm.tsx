import { use, useState } from 'react';
import { VillageContext } from '../../entities/village/context.ts';
import { prefix } from '../../shared/browser/prefix.ts';
import { Checkbox } from '../../shared/forms/Checkbox.tsx';
import { FormDialog } from '../../shared/forms/FormDialog.tsx';
import { TextField } from '../../shared/forms/TextField.tsx';
import { useMessages } from '../../shared/language/language.ts';
import { messages } from './messages.ts';
import type { Choices, Preview } from './server-types.d.ts';

interface Props {
  preview: Preview;
  /** Whether the preview matches the current choices. */
  isReady: boolean;
  choices: Choices;
  onChoose(changes: Choices): void;
  onConfirm(name: string): void;
}

export function Confirm({ preview, isReady, choices, onChoose, onConfirm }: Props) {
  const t = useMessages(messages);
  const villageName = use(VillageContext).name;
  const [typed, setTyped] = useState<string>();
  const [isAsking, setAsking] = useState(false);
  const name = typed?.trim() || preview.name;

  return (
    <div className="import-confirm card">
      <div className="import-living">
        <Checkbox
          label={t.controls.hideLiving}
          value={choices.hideLiving === true}
          onChange={(hideLiving) => onChoose({ hideLiving })}
        />
        <p className="soft" aria-live="polite">
          {t.visibleLiving(preview.counts.visibleLiving)}
        </p>
      </div>
      <TextField name="name" label={t.controls.name} value={typed ?? preview.name} onChange={setTyped} />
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
