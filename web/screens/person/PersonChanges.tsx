import { graphql, useFragment } from 'react-relay';
import { ChildForm } from '../../entities/person/forms/ChildForm.tsx';
import { DeathForm } from '../../entities/person/forms/DeathForm.tsx';
import { DivorceForm } from '../../entities/person/forms/DivorceForm.tsx';
import { EditPersonForm } from '../../entities/person/forms/EditPersonForm.tsx';
import { MarryForm } from '../../entities/person/forms/MarryForm.tsx';
import { MoveForm } from '../../entities/person/forms/MoveForm.tsx';
import { RemovePersonForm } from '../../entities/person/forms/RemovePersonForm.tsx';
import { ChangeButton } from '../../entities/village/ChangeButton.tsx';
import { useCanEdit, usePresentYear } from '../../entities/village/context.ts';
import { Section } from '../../shared/ui/Section.tsx';
import type { PersonChanges_person$key } from './__generated__/PersonChanges_person.graphql.ts';
import { useMessages } from './messages.ts';

const ADULT_AGE = 18;

/** The changes that can be made to a person. Buttons that would surely be refused are hidden. */
export function PersonChanges(props: { person: PersonChanges_person$key }) {
  const t = useMessages();
  const canEdit = useCanEdit();
  const person = useFragment(
    graphql`
      fragment PersonChanges_person on Person {
        isLiving
        birthYear
        marriages {
          endedBy
        }
        ...MoveForm_person
        ...MarryForm_person
        ...ChildForm_person
        ...DivorceForm_person
        ...DeathForm_person
        ...EditPersonForm_person
        ...RemovePersonForm_person
      }
    `,
    props.person,
  );
  const { isLiving, birthYear } = person;
  const thisYear = usePresentYear();
  const isAdult = isLiving && (birthYear == null || thisYear - birthYear >= ADULT_AGE);
  const isMarried = person.marriages.some(({ endedBy }) => !endedBy);

  if (!canEdit) return null;
  return (
    <Section title={t.changes}>
      <div className="buttons">
        <ChangeButton icon="house" label={t.move} isOffered={isLiving}>
          <MoveForm person={person} />
        </ChangeButton>
        <ChangeButton icon="rings" label={t.marry} isOffered={isAdult && !isMarried}>
          <MarryForm person={person} />
        </ChangeButton>
        <ChangeButton icon="parting" label={t.divorce} isOffered={isMarried}>
          <DivorceForm person={person} />
        </ChangeButton>
        <ChangeButton icon="cradle" label={t.haveChild} isOffered={isAdult}>
          <ChildForm person={person} />
        </ChangeButton>
        <ChangeButton icon="leaf" label={t.recordDeath} isOffered={isLiving}>
          <DeathForm person={person} />
        </ChangeButton>
        <ChangeButton icon="edit" label={t.edit}>
          <EditPersonForm person={person} />
        </ChangeButton>
        <ChangeButton icon="remove" label={t.remove}>
          <RemovePersonForm person={person} />
        </ChangeButton>
      </div>
    </Section>
  );
}
