import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { TextField } from '../../../shared/forms/TextField.tsx';
import { typedDate } from '../../../shared/language/date.ts';
import { useMessages } from '../../../shared/language/language.ts';
import { usePresentYear } from '../../village/context.ts';
import { messages } from '../messages.ts';
import { useRecordDeath } from '../mutations/useRecordDeath.ts';
import type { DeathForm_person$key } from './__generated__/DeathForm_person.graphql.ts';

export function DeathForm(props: { person: DeathForm_person$key; onClose(): void }) {
  const t = useMessages(messages);
  const recordDeath = useRecordDeath();
  const person = useFragment(
    graphql`
      fragment DeathForm_person on Person {
        id
        fullName
      }
    `,
    props.person,
  );
  const [typed, setTyped] = useState(String(usePresentYear()));

  return (
    <FormDialog
      title={t.deathTitle(person.fullName)}
      submitLabel={t.recordDeath}
      onClose={props.onClose}
      onSubmit={(listeners) => recordDeath({ person: person.id, date: typedDate(typed) }, listeners)}
    >
      <p>{t.deathHint}</p>
      <TextField
        name="date"
        label={t.details.deathDate}
        hint={t.deathDateHint}
        value={typed}
        onChange={setTyped}
        autoFocus
      />
    </FormDialog>
  );
}
