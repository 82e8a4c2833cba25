import { expectAccessible } from './axe.ts';
import { expect, test } from './fixtures.ts';
import { cards, fillIn, heading, notices, press, section } from './steps.ts';

const village = {
  version: 2,
  presentYear: 1901,
  streets: [{ id: 1, name: 'Stryd Fawr' }],
  houses: [1, 2, 3].map((id) => ({ id, street: 1, number: id })),
  people: [
    {
      id: 1,
      name: 'Ifan',
      birthYear: 1820,
      deathYear: 1890,
      residence: 2,
      homes: [
        { house: 1, fromYear: 1845, toYear: 1861 },
        { house: 2, fromYear: 1861 },
      ],
    },
    { id: 2, name: 'Mair', birthYear: 1825, deathYear: 1880 },
    { id: 3, name: 'Gwen', birthYear: 1860, residence: 2, homes: [{ house: 2, fromYear: 1881 }] },
  ],
  marriages: [{ spouses: [1, 2], year: 1845 }],
};

const entries = (page, name) => section(page, name).getByRole('listitem');

test('homes have years, a move and its undo change them, and a past year is read-only', async ({
  page,
  server,
}) => {
  await server.load(village);
  await page.goto('/people/1');
  await expect(entries(page, 'Through the years')).toHaveText([
    '1 Stryd Fawr 1845–1861',
    '2 Stryd Fawr 1861–1890',
  ]);
  await expect(cards(section(page, 'Lived with'))).toHaveText([/Gwen/]);
  await expectAccessible(page);

  await section(page, 'Lived with').getByRole('link').click();
  await expect(heading(page)).toHaveText('Gwen');
  await fillIn(page, 'Move house', { 'New home': { pick: '3 Stryd' } });
  await expect(entries(page, 'Through the years')).toHaveText([/^2 .* 1881–1901/, /^3 .* from 1901/]);
  await section(page, 'Through the years').getByRole('link').first().click();
  await expect(entries(page, 'Who has lived here')).toHaveText(['Ifan 1861–1890', 'Gwen 1881–1901']);
  await press(notices(page), 'Undo');
  await expect(entries(page, 'Who has lived here')).toHaveText(['Ifan 1861–1890', 'Gwen from 1881']);

  await page.goto('/streets/1?year=1851');
  await expect(cards(page)).toHaveText([/Ifan, Mair/, /Nobody recorded/, /Nobody recorded/]);
  await cards(page).first().click();
  await expect(cards(section(page, 'Who lived here in 1851'))).toHaveText([/^Ifan\s+1820/, /^Mair presumed/]);
  await expect(page.locator('.past-notice')).toContainText('1851');
  await expect(page.getByRole('main').getByRole('button')).toHaveCount(0);
  await expectAccessible(page);
  await cards(page).first().click();
  await expect(section(page, 'Home in 1851')).toContainText('1 Stryd Fawr');
});
