import { graphql, useFragment } from 'react-relay';
import { FormDialog } from '../../shared/forms/FormDialog.tsx';
import { notWhole, wholeNumber } from '../../shared/forms/refusals.ts';
import { TextField } from '../../shared/forms/TextField.tsx';
import { useFields } from '../../shared/forms/useFields.ts';
import type { PresentYearForm_query$key } from './__generated__/PresentYearForm_query.graphql.ts';
import { useMessages } from './messages.ts';
import { useUpdateVillage } from './useUpdateVillage.ts';

export function PresentYearForm(props: { query: PresentYearForm_query$key }) {
  const t = useMessages();
  const updateVillage = useUpdateVillage();
  const village = useFragment(
    graphql`
      fragment PresentYearForm_query on Query {
        presentYear
      }
    `,
    props.query,
  );
  const [typed, field] = useFields({ presentYear: String(village.presentYear ?? '') });

  return (
    <FormDialog
      title={t.setPresent}
      onSubmit={(listeners) => {
        const presentYear = wholeNumber(typed.presentYear);
        if (presentYear === undefined) return listeners.onRefused(notWhole('presentYear'));
        updateVillage({ presentYear }, listeners);
      }}
    >
      <TextField
        label={t.presentYear}
        hint={t.presentHint}
        inputMode="numeric"
        {...field('presentYear')}
        autoFocus
      />
    </FormDialog>
  );
}
