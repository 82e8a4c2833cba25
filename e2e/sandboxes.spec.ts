import { expectAccessible } from './axe.ts';
import { expect, test } from './fixtures.ts';

test.use({ serveOptions: { args: ['--max-sandboxes', '3'] } });

test('the clerk clears unused sandboxes, then those outside the class, and a learner keeps theirs', async ({
  page,
}) => {
  const newSandbox = async () => (await (await page.request.post('/sandboxes')).json()).url;
  const exists = async (sandbox) => (await page.request.get(`${sandbox}/api/session`)).ok();
  const [learner, stranger] = [await newSandbox(), await newSandbox(), await newSandbox()];
  await page.request.post(`${learner}/api/class/place`, { data: { name: 'Siân' } });
  await exists(stranger);

  await page.goto('/class');
  const section = page.getByRole('region', { name: 'Sandboxes' });
  await expect(section).toContainText('with 3 taken. Of those, 1 has never been used.');
  await section.getByRole('button', { name: 'Clear sandboxes' }).click();
  await page.getByRole('button', { name: 'Delete 1 sandbox' }).click();
  await expect(section).toContainText('with 2 taken.');

  await exists(await newSandbox());
  await expect(section).toContainText('Nobody else can join');
  await section.getByRole('button', { name: 'Clear sandboxes' }).click();
  await page.getByText('Also delete 2 used sandboxes').click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Delete 2 sandboxes' }).click();
  await expect(section).toContainText('with 1 taken.');
  expect([await exists(learner), await exists(stranger)]).toEqual([true, false]);
});
