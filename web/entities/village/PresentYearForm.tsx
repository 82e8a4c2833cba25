import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { FormDialog } from '../../shared/forms/FormDialog.tsx';
import { notWhole, wholeNumber } from '../../shared/forms/refusals.ts';
import { TextField } from '../../shared/forms/TextField.tsx';
import { useMessages } from '../../shared/language/language.ts';
import type { PresentYearForm_query$key } from './__generated__/PresentYearForm_query.graphql.ts';
import { messages } from './messages.ts';
import { useUpdateVillage } from './useUpdateVillage.ts';

export function PresentYearForm(props: { query: PresentYearForm_query$key; onClose(): void }) {
  const t = useMessages(messages);
  const updateVillage = useUpdateVillage();
  const village = useFragment(
    graphql`
      fragment PresentYearForm_query on Query {
        presentYear
      }
    `,
    props.query,
  );
  const [typed, setTyped] = useState(String(village.presentYear ?? ''));

  return (
    <FormDialog
      title={t.setPresent}
      submitLabel={t.save}
      onClose={props.onClose}
      onSubmit={(listeners) => {
        const presentYear = wholeNumber(typed);
        if (presentYear === undefined) return listeners.onRefused(notWhole('presentYear'));
        updateVillage({ presentYear }, listeners);
      }}
    >
      <TextField
        name="presentYear"
        label={t.presentYear}
        hint={t.presentHint}
        inputMode="numeric"
        value={typed}
        onChange={setTyped}
        autoFocus
      />
    </FormDialog>
  );
}
