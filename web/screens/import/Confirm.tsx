import { use, useState } from 'react';
import { VillageContext } from '../../entities/village/context.ts';
import { prefix } from '../../shared/browser/prefix.ts';
import { Checkbox } from '../../shared/forms/Checkbox.tsx';
import { DialogButton } from '../../shared/forms/DialogButton.tsx';
import { FormDialog } from '../../shared/forms/FormDialog.tsx';
import { TextField } from '../../shared/forms/TextField.tsx';
import { useMessages } from './messages.ts';
import type { Preview } from './server-types.d.ts';
import type { ChoiceProps } from './useImport.ts';

interface Props extends ChoiceProps {
  preview: Preview;
  /** Whether the preview matches the current choices. */
  isReady: boolean;
  onConfirm(name: string): void;
}

export function Confirm({ preview, isReady, choices, onChoose, onConfirm }: Props) {
  const t = useMessages();
  const villageName = use(VillageContext).name;
  const [typed, setTyped] = useState<string>();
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
      <DialogButton label={t.replace} look="primary" disabled={!isReady}>
        <FormDialog
          title={t.replaceWith(villageName, name)}
          submitLabel={t.yesReplace}
          onSubmit={({ onDone }) => {
            onDone();
            onConfirm(name);
          }}
        >
          <p>{t.warning}</p>
          <p>{prefix ? t.noBackup : t.backup}</p>
        </FormDialog>
      </DialogButton>
    </div>
  );
}
