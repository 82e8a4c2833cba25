import type { Browser, Page } from '@playwright/test';
import { type Report, whole } from './report.ts';

/** `zooms` counts clicks on "Zoom in" or "Zoom out", and `ms` is how long each drag takes. */
const PANS = [
  { name: 'the first view', zooms: 0, ms: 1500 },
  // In a slow pan, houses are fetched and drawn while the map moves.
  { name: 'the first view, slowly', zooms: 0, ms: 4000 },
  { name: 'closer', zooms: 2, ms: 1500 },
  // Any farther out, the streets are not drawn.
  { name: 'farther', zooms: -3, ms: 1500 },
];

/** Each drag goes from `START` to one of these and back, so each brings other streets into view. */
const TURNS = [
  { x: 40, y: 540 },
  { x: 980, y: 140 },
];
const START = { x: 640, y: 640 };

const RECORD_FRAMES = `{
  window.frameTimes = [];
  const record = (time) => frameTimes.push(time) && requestAnimationFrame(record);
  requestAnimationFrame(record);
}`;

async function openMap(browser: Browser, url: string, zooms: number) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce' });
  await page.goto(url);
  await page.locator('.map-house').first().waitFor();
  for (let i = 0; i < Math.abs(zooms); i++) await page.getByLabel(zooms > 0 ? 'Zoom in' : 'Zoom out').click();
  await page.waitForTimeout(1000);
  await page.evaluate(RECORD_FRAMES);
  return page;
}

/** Drags the map with the mouse, and gives the milliseconds that each frame took. */
async function drag(page: Page, turn: typeof START, ms: number) {
  await page.mouse.move(START.x, START.y);
  await page.evaluate('frameTimes.length = 0');
  await page.mouse.down();
  const startedAt = performance.now();
  async function keepMoving() {
    for (let done = 0; done < 1; done = (performance.now() - startedAt) / ms) {
      const along = 1 - Math.abs(1 - 2 * done);
      await page.mouse.move(START.x + (turn.x - START.x) * along, START.y + (turn.y - START.y) * along);
    }
  }
  // A move is not answered until the next frame. With two on their way, a move waits for every frame.
  await Promise.all([keepMoving(), keepMoving()]);
  const times = await page.evaluate<number[]>('frameTimes');
  await page.mouse.up();
  return times.slice(1).map((time, index) => time - (times[index] ?? time));
}

const mean = (numbers: number[]) => numbers.reduce((sum, each) => sum + each, 0) / numbers.length;

/** Takes the two maps in turn, so that other work on the machine slows both alike. */
export async function comparePanning(browser: Browser, villageUrl: string, townUrl: string, report: Report) {
  report.table('A frame while panning, in ms', ['view', 'village', 'town', 'ratio', 'town’s slowest']);
  for (const { name, zooms, ms } of PANS) {
    const village = await openMap(browser, villageUrl, zooms);
    const town = await openMap(browser, townUrl, zooms);
    const inVillage: number[] = [];
    const inTown: number[] = [];
    for (const turn of TURNS) {
      inVillage.push(...(await drag(village, turn, ms)));
      inTown.push(...(await drag(town, turn, ms)));
    }
    await Promise.all([village.close(), town.close()]);

    const ratio = mean(inTown) / mean(inVillage);
    const means = [inVillage, inTown].map((frames) => mean(frames).toFixed(1));
    report.row([name, ...means, ratio.toFixed(2), whole(Math.max(...inTown))]);
    report.atMost(`a frame while panning 1,000 streets, over the village’s: ${name}`, ratio, 1.2);
  }
}
