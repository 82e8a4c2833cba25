import { graphql, useFragment } from 'react-relay';
import { EditHouseForm } from '../../entities/house/forms/EditHouseForm.tsx';
import { MoveInForm } from '../../entities/house/forms/MoveInForm.tsx';
import { MoveOutForm } from '../../entities/house/forms/MoveOutForm.tsx';
import { RemoveHouseForm } from '../../entities/house/forms/RemoveHouseForm.tsx';
import { AddPersonForm } from '../../entities/person/forms/AddPersonForm.tsx';
import { ChangeButton } from '../../entities/village/ChangeButton.tsx';
import { useMessages } from '../../shared/language/language.ts';
import type { HouseChanges_house$key } from './__generated__/HouseChanges_house.graphql.ts';
import { messages } from './messages.ts';

export function HouseChanges(props: { house: HouseChanges_house$key }) {
  const t = useMessages(messages);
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
