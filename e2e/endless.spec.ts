import { expect, test } from './fixtures.ts';
import { cards } from './steps.ts';

test('a list goes on loading when a busy browser reports two crossings at once', async ({ page, server }) => {
  await server.load({ people: Array.from({ length: 40 }, (_, i) => ({ id: i + 1, name: 'Siôn' })) });
  await page.addInitScript(() => {
    window.IntersectionObserver = class extends IntersectionObserver {
      constructor(report, options) {
        super((entries) => report([{ isIntersecting: false }, ...entries]), options);
      }
    };
  });
  await page.goto('/people');
  await page.getByRole('button', { name: 'Show more' }).waitFor({ state: 'attached' });
  await cards(page).last().scrollIntoViewIfNeeded();
  await expect(cards(page)).toHaveCount(40);
});
