import { expect, test } from './fixtures.ts';
import { cards, fillIn, goTo, heading, notices, section } from './steps.ts';

test.use({ reducedMotion: 'no-preference' });

test('Nia marries Tristan, has a child and moves, and it is all still so after a restart', async ({
  page,
  server,
  allowErrors,
}) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Ysgol Stryd', exact: true }).click();
  await expect(heading(page)).toHaveText('Ysgol Stryd');
  await page.getByRole('link', { name: '3 Ysgol Stryd' }).click();
  await page.getByRole('link', { name: 'Nia Evans' }).click();

  await fillIn(page, 'Marry', { Spouse: { pick: 'Tristan Roberts' } });
  await expect(section(page, 'Home')).toContainText('Tristan, Nia');
  await fillIn(page, 'Have a child', { 'given name': 'Mali', Female: true });
  await expect(section(page, 'Home')).toContainText('Tristan, Nia, Mali');
  await fillIn(page, 'Move house', { 'New home': { pick: '2 Glyn Stryd' }, 'goes too': true });
  await expect(notices(page)).toContainText('2 Glyn Stryd');
  await page.goBack();
  await expect(page.getByText('Nobody lives here.')).toBeVisible();

  allowErrors(/Failed to load resource/);
  await server.stop();
  await server.start();

  await page.goto('/');
  await page.getByRole('link', { name: /^2 Glyn Stryd/ }).click();
  await expect(cards(page)).toHaveText([/Tristan Roberts/, /Nia Evans/, /Mali Evans/]);
  await cards(page).getByRole('link', { name: 'Tristan Roberts' }).click();
  await expect(cards(section(page, 'Relatives'))).toHaveText([/Nia Evans wife/, /Mali Evans daughter/]);
  await goTo(page, 'Chronicle');
  await expect(page.getByText('3 entries')).toBeVisible();
});

test('the first screen loads at most 230 kB of gzipped script, all from this server', async ({
  page,
  traffic,
}) => {
  const responses = [];
  page.on('response', (response) => responses.push(response));
  await page.goto(traffic.url);
  await expect(page.getByRole('link', { name: 'Nia Evans' })).toBeVisible();
  // A worker opens the stream, which marks the end of loading.
  await expect.poll(() => traffic.bytes('event-stream')).toBeGreaterThan(0);

  expect(responses.map((response) => response.url()).filter((url) => !url.startsWith(traffic.url))).toEqual(
    [],
  );
  for (const script of responses.filter((response) => response.request().resourceType() === 'script'))
    expect(script.headers()['cache-control']).toContain('immutable');
  const bytes = traffic.bytes('javascript');
  console.log(`The first screen loads ${bytes} bytes of gzipped script.`);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThanOrEqual(230_000);
});

test('a sandbox has an explorer of its own, under its prefix', async ({ page, context, request }) => {
  const { url } = await (await request.post('/sandboxes')).json();
  const [watcher, outsider] = [await context.newPage(), await context.newPage()];
  await outsider.goto('/streets');
  await watcher.goto(`${url}/streets`);
  await expect(cards(watcher)).toHaveCount(3);

  await page.goto(`${url}/streets/1`);
  await fillIn(page, 'Rename', { 'Street name': 'Lôn Tywod' });
  await expect(cards(watcher).nth(1)).toContainText('Lôn Tywod');
  await goTo(page, 'People');
  await page.getByLabel('Sex').selectOption('Female');
  await expect(page).toHaveURL(`${url}/people?sex=female`);
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await expect(page.getByRole('link', { name: 'the plain API' })).toHaveAttribute(
    'href',
    `${url}/plain/graphql`,
  );

  await outsider.reload();
  await expect(cards(outsider).first()).toContainText('Afon Stryd');
});
