import { graphql, useFragment } from 'react-relay';
import { ChangeButton } from '../forms/ChangeButton.tsx';
import { useWords } from '../language/language.ts';
import { MoveInForm } from '../life/MoveInForm.tsx';
import { MoveOutForm } from '../life/MoveOutForm.tsx';
import { AddPersonForm } from '../register/AddPersonForm.tsx';
import { EditHouseForm } from '../works/EditHouseForm.tsx';
import { RemoveHouseForm } from '../works/RemoveHouseForm.tsx';
import type { HouseChanges_house$key } from './__generated__/HouseChanges_house.graphql.ts';
import { words } from './words.ts';

export function HouseChanges(props: { house: HouseChanges_house$key }) {
  const t = useWords(words);
  const house = useFragment(
    graphql`
      fragment HouseChanges_house on House {
        id
        name
        residents {
          totalCount
        }
        ...MoveInForm_house
        ...MoveOutForm_house
        ...EditHouseForm_house
        ...RemoveHouseForm_house
      }
    `,
    props.house,
  );

  return (
    <>
      <ChangeButton icon="house" label={t.moveIn} look="primary">
        {(close) => <MoveInForm house={house} onClose={close} />}
      </ChangeButton>
      <ChangeButton icon="swap" label={t.moveOut} isOffered={house.residents.totalCount > 0}>
        {(close) => <MoveOutForm house={house} onClose={close} />}
      </ChangeButton>
      <ChangeButton icon="add" label={t.addPerson}>
        {(close) => <AddPersonForm home={{ id: house.id, label: house.name }} onClose={close} />}
      </ChangeButton>
      <ChangeButton icon="edit" label={t.edit}>
        {(close) => <EditHouseForm house={house} onClose={close} />}
      </ChangeButton>
      <ChangeButton icon="remove" label={t.remove}>
        {(close) => <RemoveHouseForm house={house} onClose={close} />}
      </ChangeButton>
    </>
  );
}
