import { useState } from 'react';
import { graphql, useFragment } from 'react-relay';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import type { Choice } from '../../../shared/forms/Picker.tsx';
import { unchosen } from '../../../shared/forms/refusals.ts';
import { useMove } from '../../person/mutations/useMove.ts';
import { HousePicker } from '../HousePicker.tsx';
import { useMessages } from '../messages.ts';
import type { MoveOutForm_house$key } from './__generated__/MoveOutForm_house.graphql.ts';

export function MoveOutForm(props: { house: MoveOutForm_house$key }) {
  const t = useMessages();
  const move = useMove();
  const from = useFragment(
    graphql`
      fragment MoveOutForm_house on House {
        id
        name
        residents {
          nodes {
            id
          }
        }
      }
    `,
    props.house,
  );
  const [to, setTo] = useState<Choice | null>(null);

  return (
    <FormDialog
      title={t.moveOutTitle(from.name)}
      submitLabel={t.move}
      isOptimistic
      onSubmit={(listeners) => {
        const [person] = from.residents.nodes;
        if (!person) return listeners.onDone();
        if (!to) return listeners.onRefused(unchosen('residence'));
        move({ person: person.id, residence: to.id, household: true, from: from.id }, listeners);
      }}
    >
      <HousePicker name="residence" label={t.newHome} value={to} onChange={setTo} autoFocus />
    </FormDialog>
  );
}
