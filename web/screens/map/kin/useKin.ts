import { useCallback, useMemo, useState } from 'react';
import { graphql, readInlineData, useFragment } from 'react-relay';
import { around, type Box, grow } from '../../../shared/camera/box.ts';
import { CELL, pointIn } from '../land/grid.ts';
import type { Plan } from '../land/plan.ts';
import { boxOfSite, laneOf, presumedSiteOf, siteOf } from '../land/sites.ts';
import type { useKin_house$key } from './__generated__/useKin_house.graphql.ts';
import type { useKin_member$data, useKin_member$key } from './__generated__/useKin_member.graphql.ts';
import type { useKin_person$key } from './__generated__/useKin_person.graphql.ts';
import type { useKin_relatives$key } from './__generated__/useKin_relatives.graphql.ts';

export interface Relative {
  id: string;
  person: useKin_member$data;
  /** Null for the chosen person. */
  label: string | null;
  home: Home | null;
}

export interface Home {
  id: string;
  /** Null for a presumed household. */
  name: string | null;
  box: Box;
  /** The house is not in its street's first page, so `box` is an estimate until it has been rendered. */
  isBeyondFirstPage: boolean;
  people: Relative[];
}

/** The chosen person's close family, and where on the map each of them lives. */
export interface Kin {
  chosen: Relative;
  relatives: Map<string, Relative>;
  homes: Map<string, Home>;
  /** The box around all of their homes. */
  box: Box | null;
  /** Whether there are more relatives than were loaded. */
  isPartial: boolean;
  /** A house that is beyond the first page calls this with its real box. */
  locate(houseId: string, box: Box): void;
}

const personFragment = graphql`
  fragment useKin_person on Person {
    ...useKin_member
    spouses: relationships(relationship: spouse, first: 30) { ...useKin_relatives }
    parents: relationships(relationship: parent, first: 30) { ...useKin_relatives }
    children: relationships(relationship: child, first: 30) { ...useKin_relatives }
    siblings: relationships(relationship: sibling, first: 30) { ...useKin_relatives }
    grandparents: relationships(relationship: grandparent, first: 30) { ...useKin_relatives }
    grandchildren: relationships(relationship: grandchild, first: 30) { ...useKin_relatives }
  }
`;

const relativesFragment = graphql`
  fragment useKin_relatives on RelativeConnection @inline {
    edges {
      label(language: $language)
      node { ...useKin_member }
    }
    pageInfo { hasNextPage }
  }
`;

const memberFragment = graphql`
  fragment useKin_member on Person @inline {
    id
    name
    residence(year: $year) { ...useKin_house }
    household(year: $year) {
      site
      house { ...useKin_house }
    }
    ...MapResident_person
    ...KinRow_person
  }
`;

// A house's position depends on its index in its street, so this asks for the ids of the street's houses.
const houseFragment = graphql`
  fragment useKin_house on House @inline {
    id
    name
    street {
      plot
      houses(first: 100) {
        totalCount
        nodes { id }
      }
    }
  }
`;

function homeOf(house: useKin_house$key, plan: Plan, located: ReadonlyMap<string, Box>): Home {
  const { id, name, street } = readInlineData(houseFragment, house);
  const cell = plan.cellOf(street.plot);
  const index = street.houses.nodes.findIndex((each) => each.id === id);
  const isBeyondFirstPage = index < 0;
  const box = isBeyondFirstPage
    ? (located.get(id) ?? {
        ...pointIn(cell, 0, CELL.height / 2),
        width: CELL.width,
        height: CELL.height / 4,
      })
    : boxOfSite(siteOf(cell, street.houses.totalCount, index));
  return { id, name, box, isBeyondFirstPage, people: [] };
}

export const presumedHomeId = (site: number) => `site ${site}`;

function presumedHomeOf(site: number, plan: Plan): Home {
  const box = boxOfSite(presumedSiteOf(plan.cellOfLane(laneOf(site)), site));
  return { id: presumedHomeId(site), name: null, box, isBeyondFirstPage: false, people: [] };
}

export function useKin(person: useKin_person$key | null | undefined, plan: Plan): Kin | null {
  const data = useFragment(personFragment, person);
  const [located, setLocated] = useState<ReadonlyMap<string, Box>>(new Map());
  const locate = useCallback(
    (id: string, box: Box) => setLocated((known) => new Map(known).set(id, box)),
    [],
  );

  return useMemo(() => {
    if (!data) return null;
    const homes = new Map<string, Home>();
    function addRelative(member: useKin_member$key, label: string | null): Relative {
      const person = readInlineData(memberFragment, member);
      // A move changes `residence` at once, before the server has worked out their household.
      const house = person.residence ?? person.household?.house;
      const site = person.household?.site;
      const found = house ? homeOf(house, plan, located) : site != null && presumedHomeOf(site, plan);
      const home = found ? (homes.get(found.id) ?? found) : null;
      const relative = { id: person.id, person, label, home };
      if (home) homes.set(home.id, home);
      if (home && !home.people.some(({ id }) => id === person.id)) home.people.push(relative);
      return relative;
    }

    const chosen = addRelative(data, null);
    const lists = [
      data.spouses,
      data.parents,
      data.children,
      data.siblings,
      data.grandparents,
      data.grandchildren,
    ].map((list: useKin_relatives$key) => readInlineData(relativesFragment, list));
    const relatives = lists.flatMap(({ edges }) => edges.map(({ node, label }) => addRelative(node, label)));
    const boxes = [...homes.values()].map(({ box }) => grow(box, box.height / 8));
    return {
      chosen,
      relatives: new Map(relatives.map((relative) => [relative.id, relative])),
      homes,
      box: boxes.length > 0 ? around(boxes) : null,
      isPartial: lists.some(({ pageInfo }) => pageInfo.hasNextPage),
      locate,
    };
  }, [data, plan, located, locate]);
}
