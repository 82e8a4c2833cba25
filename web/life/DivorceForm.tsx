import { graphql, useFragment } from 'react-relay';
import { useDivorce } from '../changes/useDivorce.ts';
import { FormDialog } from '../forms/FormDialog.tsx';
import { useWords } from '../language/language.ts';
import type { DivorceForm_person$key } from './__generated__/DivorceForm_person.graphql.ts';
import { words } from './words.ts';

export function DivorceForm(props: { person: DivorceForm_person$key; onClose(): void }) {
  const t = useWords(words);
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
      onClose={props.onClose}
      onSubmit={(listeners) => divorce({ person: person.id }, listeners)}
    >
      <p>{t.divorceHint}</p>
    </FormDialog>
  );
}
