import { graphql, useFragment } from 'react-relay';
import { useNavigate } from 'react-router';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { useMessages } from '../messages.ts';
import { useRemovePerson } from '../mutations/useRemovePerson.ts';
import type { RemovePersonForm_person$key } from './__generated__/RemovePersonForm_person.graphql.ts';

export function RemovePersonForm(props: { person: RemovePersonForm_person$key }) {
  const t = useMessages();
  const removePerson = useRemovePerson();
  const navigate = useNavigate();
  const person = useFragment(
    graphql`
      fragment RemovePersonForm_person on Person {
        id
        fullName
      }
    `,
    props.person,
  );
  const leave = () => navigate('/people', { replace: true });

  return (
    <FormDialog
      title={t.removeTitle(person.fullName)}
      submitLabel={t.remove}
      onSubmit={({ onRefused }) => removePerson({ person: person.id }, { onRefused, onDone: leave })}
    >
      <p>{t.removeHint}</p>
    </FormDialog>
  );
}
