import { globalId } from '../../village/global-id.ts';
import { addressOf, housesOn, residenceOf, streetOf } from '../../village/houses.ts';
import { relativesOf, residentsOf } from '../../village/people.ts';
import { ALL_ROWS } from '../../village/queries/page.ts';
import { ADDRESS, HOUSE_NUMBER, RELATIONSHIP } from '../shared.ts';
import { builder } from './builder.ts';

const ID = 'The id to give to mutations. It is the same on /graphql.';
const DATE = 'As far as it is known: "1902", "1902-11" or "1902-11-03".';

builder.objectType('Street', {
  description: 'A street of houses.',
  fields: (t) => ({
    id: t.id({ description: ID, resolve: (street) => globalId('Street', street.id) }),
    name: t.exposeString('name', { description: 'Such as "Afon Stryd".' }),
    houses: t.field({
      type: ['House'],
      description: 'Its houses, by number.',
      resolve: (street) => housesOn(street, ALL_ROWS).nodes,
    }),
  }),
});

builder.objectType('House', {
  description: 'A house on a street. It may be empty.',
  fields: (t) => ({
    id: t.id({ description: ID, resolve: (house) => globalId('House', house.id) }),
    number: t.exposeInt('number', { nullable: true, description: HOUSE_NUMBER }),
    name: t.string({ description: ADDRESS, resolve: (house) => addressOf(house) }),
    street: t.field({
      type: 'Street',
      description: 'The street that it stands on.',
      resolve: (house) => streetOf(house),
    }),
    residents: t.field({
      type: ['Person'],
      description: 'Those who live here.',
      resolve: (house) => residentsOf(house, ALL_ROWS).nodes,
    }),
  }),
});

const Relationship = builder.enumType('Relationship', RELATIONSHIP);

builder.objectType('Person', {
  description: 'A villager.',
  fields: (t) => ({
    id: t.id({ description: ID, resolve: (person) => globalId('Person', person.id) }),
    name: t.exposeString('name', { description: 'Their given name: "Nia".' }),
    family: t.exposeString('family', { description: 'Their family name: "Evans". Empty if they have none.' }),
    fullName: t.exposeString('fullName', { description: 'Their whole name, in its own order: "Nia Evans".' }),
    birthDate: t.exposeString('birthDate', { nullable: true, description: DATE }),
    birthplace: t.exposeString('birthplace', { nullable: true, description: 'Where they were born.' }),
    deathDate: t.exposeString('deathDate', { nullable: true, description: DATE }),
    occupation: t.exposeString('occupation', { nullable: true, description: 'Their work.' }),
    notes: t.exposeString('notes', { nullable: true, description: 'Null for everyone but the clerk.' }),
    residence: t.field({
      type: 'House',
      nullable: true,
      description: 'Where they live. Null if they have no known home, or have died.',
      resolve: (person) => residenceOf(person),
    }),
    relationships: t.field({
      type: ['Person'],
      description: 'Their close relatives of one kind.',
      args: { relationship: t.arg({ type: Relationship, required: true, description: 'Which kind.' }) },
      resolve: (person, { relationship }) => relativesOf(person, relationship, ALL_ROWS).nodes,
    }),
  }),
});
