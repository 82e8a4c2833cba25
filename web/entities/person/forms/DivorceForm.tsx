import { graphql, useFragment } from 'react-relay';
import { FormDialog } from '../../../shared/forms/FormDialog.tsx';
import { useMessages } from '../messages.ts';
import { useDivorce } from '../mutations/useDivorce.ts';
import type { DivorceForm_person$key } from './__generated__/DivorceForm_person.graphql.ts';

export function DivorceForm(props: { person: DivorceForm_person$key }) {
  const t = useMessages();
  const divorce = useDivorce();
  const person = useFragment(
    graphql`
      fragment DivorceForm_person on Person {
        id
        fullName
      }
    `,
    props.person,
  );

  return (
    <FormDialog
      title={t.divorceTitle(person.fullName)}
      submitLabel={t.divorce}
      onSubmit={(listeners) => divorce({ person: person.id }, listeners)}
    >
      <p>{t.divorceHint}</p>
    </FormDialog>
  );
}
