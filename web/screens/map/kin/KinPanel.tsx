import { use, useEffect, useId, useRef } from 'react';
import { graphql, useFragment } from 'react-relay';
import { Portrait } from '../../../entities/portrait/Portrait.tsx';
import { useCanEdit } from '../../../entities/village/context.ts';
import { type Box, grow } from '../../../shared/camera/box.ts';
import { Icon } from '../../../shared/ui/Icon.tsx';
import { IconButton } from '../../../shared/ui/IconButton.tsx';
import { Link } from '../../../shared/ui/Link.tsx';
import { useMessages } from '../messages.ts';
import { MovingContext } from '../moving/useMoving.ts';
import type { KinPanel_person$key } from './__generated__/KinPanel_person.graphql.ts';
import { KinRow } from './KinRow.tsx';
import type { Kin } from './useKin.ts';
import { useWhereabouts } from './useWhereabouts.ts';
import './kin.css';

interface Props {
  person: KinPanel_person$key;
  kin: Kin;
  onClose(): void;
  /** Left out if there is no house to move to. */
  onMove?(): void;
  onFind(box: Box): void;
}

/** The chosen person, and a list of the relatives that the map highlights. */
export function KinPanel({ person, kin, onClose, onMove, onFind }: Props) {
  const t = useMessages();
  const canEdit = useCanEdit();
  const { pickingFor, cancel } = use(MovingContext);
  const data = useFragment(
    graphql`
      fragment KinPanel_person on Person {
        databaseId
        name
        fullName
        isLiving
        estimatedBirthYear
        ...useWhereabouts_person
        ...Portrait_person
      }
    `,
    person,
  );
  const { home } = kin.chosen;
  const whereabouts = useWhereabouts(data, home);
  const profile = `/people/${data.databaseId}`;
  const title = useId();
  const heading = useRef<HTMLHeadingElement>(null);

  // Focus the heading when someone is chosen, and again after a house has been picked for them.
  useEffect(() => {
    if (!pickingFor) heading.current?.focus({ preventScroll: true });
  }, [pickingFor]);

  return (
    <section className="kin-panel" aria-labelledby={title}>
      <header>
        <Portrait person={data} size={64} estimatedBirthYear={data.estimatedBirthYear} />
        <div>
          <h2 id={title} ref={heading} tabIndex={-1}>
            <Link to={profile}>{data.fullName}</Link>
          </h2>
          {home ? (
            <button type="button" title={t.find} onClick={() => onFind(grow(home.box, home.box.height / 2))}>
              {whereabouts}
            </button>
          ) : (
            <p className="soft">{whereabouts}</p>
          )}
        </div>
        <IconButton icon="close" label={t.close} onClick={onClose} />
      </header>
      <div className="buttons">
        <Link to={`${profile}/tree`} className="button">
          <Icon name="tree" />
          {t.tree}
        </Link>
        {canEdit && data.isLiving && onMove && (
          <button
            type="button"
            className={pickingFor ? 'button primary' : 'button'}
            onClick={pickingFor ? cancel : onMove}
          >
            <Icon name={pickingFor ? 'close' : 'house'} />
            {pickingFor ? t.cancel : t.move}
          </button>
        )}
      </div>
      <p role="status">{pickingFor && t.pickHouse(data.name)}</p>
      {kin.relatives.size === 0 && <p className="soft">{t.noKin}</p>}
      <ul aria-label={t.kin}>
        {[...kin.relatives.values()].map(({ id, person, label, home }) => (
          <KinRow key={id} person={person} label={label} home={home} />
        ))}
      </ul>
      {kin.isPartial && <Link to={profile}>{t.moreKin}</Link>}
    </section>
  );
}
