import type { Rates } from './compare-peers.ts';
import { SERVER_NAMES } from './servers.ts';

const COLOURS = {
  pentref: '#a93a28',
  usual: '#b7b2a5',
  jit: '#7b8796',
  mercurius: '#c98a2b',
  floor: '#43692f',
};
const [WIDTH, LEFT, RIGHT, TOP, BAR, GAP] = [720, 190, 60, 52, 16, 16];

/** An SVG bar chart of each server's rate as a multiple of the usual one's. */
export function chart(results: Rates[]): string {
  const group = SERVER_NAMES.length * BAR + GAP;
  const height = TOP + results.length * group;
  const most = Math.max(...results.map((rates) => Math.max(rates.floor, rates.pentref) / rates.usual));

  const bars = results.flatMap((rates, row) => [
    `<text x="16" y="${TOP + row * group + 12}" font-weight="bold">${rates.title}</text>`,
    ...SERVER_NAMES.map((name, i) => {
      const times = rates[name] / rates.usual;
      const length = Math.round((times / most) * (WIDTH - LEFT - RIGHT));
      const y = TOP + row * group + i * BAR;
      return `<text x="${LEFT - 8}" y="${y + 12}" text-anchor="end">${name}</text><rect x="${LEFT}" y="${y + 1}" width="${length}" height="${BAR - 2}" fill="${COLOURS[name]}"/><text x="${LEFT + length + 6}" y="${y + 12}">${times.toFixed(1)}</text>`;
    }),
  ]);
  const title = 'Requests a second, as a multiple of the usual stack’s';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="12" fill="#2c2a26">
<title>${title}</title>
<rect width="${WIDTH}" height="${height}" rx="8" fill="#faf3e3"/>
<text x="16" y="30" font-size="16">${title}</text>
${bars.join('\n')}
</svg>
`;
}
