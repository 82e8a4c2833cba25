import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { writeXlsx } from 'hucre/xlsx';
import { expectAccessible } from './axe.ts';
import { expect, test } from './fixtures.ts';
import { dialog, press, section } from './steps.ts';

const CENSUS = `Address,Surname,Forenames,Relationship,Sex,Age,Extra
1 Heol y Bont,Rees,Dafydd,Head,M,40,Bala
,Rees,Mair,Wife,F,38,Bala
,Rees,Ifan,Son,M,3,Bala
,Puw,<b>Nia</b>,Lodger,F,20,Bala
`;

const choose = (page, name, text) =>
  page.locator('[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
const understood = (page) => section(page, 'What was understood');

async function replace(page) {
  await press(page, 'Replace the village…');
  await press(dialog(page), 'Replace it');
  await expect(page.getByRole('heading', { name: /^Welcome to/ })).toBeFocused();
}

test('the clerk previews a census, gives its year, maps a column and replaces the village', async ({
  page,
  context,
  server,
}) => {
  test.slow();
  const other = await context.newPage();
  await other.goto('/people');
  await page.goto('/import');
  await choose(page, 'census-1861.csv', CENSUS);
  await press(page, 'Use 1861');
  await expect(understood(page)).toContainText('Ifan Rees Born 1858Child of Dafydd Rees and Mair Rees');
  await expect(understood(page)).toContainText('<b>Nia</b> Puw');
  await page.getByText('Relationships other than').click();
  await expect(section(page, 'Left out').getByRole('listitem')).toHaveText('Line 5 <b>Nia</b> Puw, Lodger');

  await page.getByText('Reading 6 of 7').click();
  await page.getByLabel('Column 7 (Extra)').selectOption('Parish or town');
  await expect(page.getByLabel('Name of the village')).toHaveValue('Bala');
  await page.setViewportSize({ width: 375, height: 700 });
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await expect(other.getByRole('banner')).toContainText('Llangraff');

  await page.getByLabel('Name of the village').fill('Y Bala');
  await replace(page);
  expect(existsSync(join(server.data, await page.getByText(/^backups\//).innerText()))).toBe(true);
  await expect(other.getByRole('banner')).toContainText('Y Bala');
  // Seen from 1858, and not from today, Ifan is too young to marry.
  await other.getByRole('link', { name: 'Ifan Rees' }).click();
  await expect(other.getByRole('button', { name: 'Move house' })).toBeVisible();
  await expect(other.getByRole('button', { name: 'Marry' })).toBeHidden();
});

test('doubts about the encoding and the columns are put as questions', async ({ page }) => {
  await page.goto('/import');
  await choose(page, 'a.csv', Buffer.from('Forenames,Surname,Surname\nErn\xf5,Rees,Puw\n', 'latin1'));
  await page.getByRole('button', { name: /windows-1250.*Ernő/ }).click();
  const question = page.getByRole('group', { name: 'Which column is “Family name”?' });
  await expect(question).toBeVisible();
  await expectAccessible(page);
  await question.getByRole('button', { name: 'Puw' }).press('Enter');
  await expect(understood(page)).toContainText('Ernő Puw');
});

test('a workbook in a zip is settled by its sheet, its order of names and its own words', async ({
  page,
}) => {
  const rows = [
    ['Name', 'Relationship'],
    ['Rees Huw', 'Head'],
    ['Rees Nia', 'Y feistres'],
  ];
  const workbook = await writeXlsx({ sheets: ['Bala', 'Corwen'].map((name) => ({ name, rows })) });
  await page.goto('/import');
  await choose(page, 'all.zip', zipSync({ 'village.json': Buffer.from('{}'), 'parishes.xlsx': workbook }));
  await press(page.getByRole('group', { name: /Several sheets list people/ }), 'Corwen');
  await expect(page.getByLabel('Sheet', { exact: true })).toHaveValue('Corwen');
  await page.getByLabel('Order of names').selectOption('Surname first');
  await page.getByLabel('“Y feistres” means').selectOption('Wife');
  await expect(understood(page)).toContainText(/Married to .*Nia/);
  await expect(page.getByLabel('“Y feistres” means')).toHaveValue('wife');
  await expect(page.getByText('Visitors will see 2 living people.')).toBeVisible();
  await page.getByLabel('Hide the living').check();
  await expect(page.getByText('Visitors will see no living people.')).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel('Line of the header').fill('9');
  await expect(page.getByRole('alert')).toContainText('no header on line 9. Change “Line of the header”');
  await page.getByLabel('File in the zip').selectOption('village.json');
  await press(page, 'Cymraeg');
  await expect(page.getByRole('alert')).toContainText('Nid ffeil bentref yw hon');
});

test('a dropped family tree of ancient kings is shown with years BC', async ({ page }) => {
  const tree = `0 HEAD\n0 @I1@ INDI\n1 NAME Beli\n1 DEAT\n2 DATE 72 B.C.\n0 TRLR\n`;
  await page.goto('/import');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'kings.ged'));
    return transfer;
  }, tree);
  await page.getByText('Drop a file here').dispatchEvent('drop', { dataTransfer });
  await expect(understood(page)).toContainText('Died 72 BC');
  await replace(page);
  await page.getByRole('link', { name: 'See the map' }).click();
  await expect(page.getByText('This is 72 BC.')).toBeVisible();
  await page.getByRole('link', { name: 'Beli' }).click();
  await page.getByRole('link', { name: 'Family tree' }).click();
  await expect(page.getByRole('link', { name: 'Beli, d. 72 BC' })).toBeVisible();
});

test('a file that the server has forgotten is sent again', async ({ page, server, allowErrors }) => {
  allowErrors(/Failed to load resource/);
  await page.goto('/import');
  await choose(page, 'census.csv', CENSUS);
  await expect(understood(page)).toBeVisible();
  await page.request.post(`${server.url}/api/import/upload`, { data: { fileName: 'other.csv', size: 1 } });
  await replace(page);
});

test.describe('with a password', () => {
  test.use({ serveOptions: { env: { PENTREF_CLERK_PASSWORD: 'bara brith' } } });

  test('a visitor is told to sign in, but may import into a sandbox, within its size', async ({ page }) => {
    await page.goto('/import');
    await expect(page.getByRole('main').getByRole('link', { name: 'Sign in' })).toBeVisible();
    await press(page, 'More');
    await press(page, 'A village of your own');
    await page.getByRole('link', { name: 'Import a file' }).click();

    const sent = [];
    page.on('request', (request) => request.url().includes('/api/import') && sent.push(request.url()));
    await choose(page, 'huge.csv', Buffer.alloc(5_000_001));
    await expect(page.getByRole('alert')).toContainText('the limit here is 5 MB');
    expect(sent).toEqual([]);
    await choose(page, 'empty.csv', '');
    await expect(page.getByRole('alert')).toContainText('The file is empty.');

    await choose(page, 'census.csv', CENSUS);
    await replace(page);
    await expect(page.getByText('backed up')).toBeHidden();
    await press(page, 'More');
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download as GEDCOM' }).click();
    expect(readFileSync(await (await download).path(), 'utf8')).toContain('1 NAME Dafydd /Rees/');
  });
});
