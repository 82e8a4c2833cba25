import { expect } from './fixtures.ts';

// What someone does in the explorer, in the words that its tests use.

export const heading = (page) => page.getByRole('heading', { level: 1 });
export const section = (page, name) => page.getByRole('region', { name, exact: true });
export const notices = (page) => section(page, 'Notices');
export const dialog = (page) => page.getByRole('dialog').filter({ has: page.locator('form') });
export const cards = (within) => within.locator('.cards > li');

export const press = (within, name) => within.getByRole('button', { name, exact: true }).click();

export const goTo = (page, name) =>
  page.getByRole('navigation', { name: 'The village' }).getByRole('link', { name }).click();

export async function pick(page, field, name) {
  const box = page.getByRole('combobox', { name: field });
  // Scrolling closes the suggestions, so come to the box before typing.
  await box.click();
  await box.fill(name);
  await page.getByRole('option', { name }).first().click();
}

/** Opens a form, fills it in and sends it. A value is text to type, `{ pick }`, or whether to tick a box. */
export async function fillIn(page, button, fields = {}) {
  await press(page.getByRole('main'), button);
  for (const [label, value] of Object.entries(fields)) {
    if (value.pick) await pick(page, label, value.pick);
    else if (typeof value === 'boolean') await dialog(page).getByLabel(label).setChecked(value);
    else await dialog(page).getByRole('textbox', { name: label }).fill(value);
  }
  await dialog(page).locator('[type=submit]').click();
}

export const id = (type, number) => btoa(`${type}:${number}`);

/** Changes the village from somewhere other than this browser. */
export async function elsewhere(server, mutation, input) {
  const type = `${mutation[0].toUpperCase()}${mutation.slice(1)}Input`;
  const answer = await server.ask(`mutation ($input: ${type}!) { ${mutation}(input: $input) { ok } }`, {
    input,
  });
  expect(answer).toEqual({ data: { [mutation]: { ok: true } } });
}

/** Keeps the page's mutations from the server until the function that this returns is called. */
export async function holdMutations(page) {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/graphql', async (route) => {
    if (route.request().postDataJSON().variables.input) await released;
    await route.continue();
  });
  return release;
}

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const padded = (number) => String(number).padStart(3, '0');

/** Enough of everything to need several pages: 60 streets, 60 houses on the first, 60 people in its first house. */
export const town = {
  name: 'Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch',
  streets: upTo(60).map((id) => ({
    id,
    name: `Heol ${padded(id)} Llanfihangelyngngwynfagogerychwyrndrobwll`,
  })),
  houses: upTo(60).map((id) => ({ id, street: 1, number: id })),
  people: upTo(260).map((id) => ({
    id,
    name: `Gwenllian ${padded(id)}`,
    ...(id <= 200 ? { family: id % 2 ? 'Vaughan-Prydderch-Cadwaladr-Llywelyn' : 'Wyn' } : { dead: true }),
    ...(id <= 60 || id > 240 ? { residence: 1 } : {}),
    ...(id > 1 && id < 20 ? { parents: [1] } : {}),
  })),
  marriages: [],
};

export const emptyVillage = { name: 'Cwm Gwag', streets: [], houses: [], people: [], marriages: [] };

/** GraphiQL shows its buttons before its four editors have loaded, and until then they do nothing. */
export async function runInGraphiql(page) {
  await expect(page.locator('.CodeMirror')).toHaveCount(4);
  await page.getByRole('button', { name: /Execute query/i }).click();
}

/** GraphiQL takes a moment to read a tab's query, and then puts it in the address. */
export async function openGraphiqlTab(page, name) {
  await page.getByRole('tab', { name }).click();
  await expect(page).toHaveURL(new RegExp(name));
}

/** Replaces an editor's text. `fill` selects only the lines that CodeMirror has drawn, and a redraw undoes that. */
export async function replaceText(editor, text) {
  await editor.press('ControlOrMeta+A');
  await (text ? editor.page().keyboard.insertText(text) : editor.press('Delete'));
}
