import { createRequire } from 'node:module';
import { OLDEST_BROWSERS } from './browser-targets.js';

// What the oldest browsers lack, by MDN's data. Only tests use this.

/** @type {import('@mdn/browser-compat-data').CompatData} */
export const features = createRequire(import.meta.url)('@mdn/browser-compat-data');

/**
 * The first version of a browser that has a feature, with no flag or prefix.
 * @param {import('@mdn/browser-compat-data').Identifier} feature
 * @param {string} browser
 */
export function firstVersion(feature, browser) {
  const name = /** @type {import('@mdn/browser-compat-data').BrowserName} */ (
    browser === 'ios' ? 'safari_ios' : browser
  );
  const versions = [feature.__compat?.support[name] ?? []]
    .flat()
    .filter(({ flags, prefix, alternative_name }) => !flags && !prefix && !alternative_name)
    .map(({ version_added }) => Number(String(version_added).replace('≤', '')) || Infinity);
  return Math.min(...versions);
}

/** @param {import('@mdn/browser-compat-data').Identifier} feature */
export const isTooNew = (feature) =>
  Boolean(feature.__compat) &&
  Object.entries(OLDEST_BROWSERS).some(([browser, oldest]) => firstVersion(feature, browser) > oldest);
