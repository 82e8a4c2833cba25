import { graphql, useFragment } from 'react-relay';
import { EditHouseForm } from '../../entities/house/forms/EditHouseForm.tsx';
import { MoveInForm } from '../../entities/house/forms/MoveInForm.tsx';
import { MoveOutForm } from '../../entities/house/forms/MoveOutForm.tsx';
import { RemoveHouseForm } from '../../entities/house/forms/RemoveHouseForm.tsx';
import { AddPersonForm } from '../../entities/person/forms/AddPersonForm.tsx';
import { ChangeButton } from '../../entities/village/ChangeButton.tsx';
import type { HouseChanges_house$key } from './__generated__/HouseChanges_house.graphql.ts';
import { useMessages } from './messages.ts';

export function HouseChanges(props: { house: HouseChanges_house$key }) {
  const t = useMessages();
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
        <MoveInForm house={house} />
      </ChangeButton>
      <ChangeButton icon="swap" label={t.moveOut} isOffered={house.residents.totalCount > 0}>
        <MoveOutForm house={house} />
      </ChangeButton>
      <ChangeButton icon="add" label={t.addPerson}>
        <AddPersonForm home={{ id: house.id, label: house.name }} />
      </ChangeButton>
      <ChangeButton icon="edit" label={t.edit}>
        <EditHouseForm house={house} />
      </ChangeButton>
      <ChangeButton icon="remove" label={t.remove}>
        <RemoveHouseForm house={house} />
      </ChangeButton>
    </>
  );
}
