import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { overlaps } from '../../../shared/camera/box.ts';
import { boxOf, districtsIn, HOME_DISTRICT, keyOf, pointIn } from './grid.ts';
import { lanesOf } from './lanes.ts';
import { CHAPEL, homePlots, planFor } from './plan.ts';
import { boxOfSite, siteOf } from './sites.ts';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 25 });
const plotCount = fc.oneof(fc.nat(12), fc.nat(1200));

describe('the plan of a village', () => {
  test('gives every plot a cell of its own, which it keeps however the village grows', () => {
    check(plotCount, fc.boolean(), (count, isUpright) => {
      const [small, large] = [planFor(count, isUpright), planFor(1500, isUpright)];
      const cells = upTo(count).map(small.cellOf);
      expect(cells).toEqual(upTo(count).map(large.cellOf));
      expect(new Set([CHAPEL, ...cells].map(keyOf)).size).toBe(count + 1);
    });
  });

  test('loads every plot with exactly one district, in one page', () => {
    check(plotCount, (count) => {
      const plan = planFor(count);
      const pages = districtsIn(plan.bounds).map(plan.plotsIn);
      expect(pages.flat().sort((a, b) => a - b)).toEqual(upTo(count));
      expect(Math.max(...pages.map(({ length }) => length))).toBeLessThanOrEqual(100);
    });
  });

  test('knows the plots of the first district before it knows the village, on any screen', () => {
    for (const isUpright of [false, true]) {
      expect(new Set(planFor(5000, isUpright).plotsIn(HOME_DISTRICT))).toEqual(new Set(homePlots()));
    }
  });

  test('stands three streets in one column on an upright phone', () => {
    expect(upTo(3).map(planFor(3, true).cellOf)).toEqual(upTo(3).map((row) => ({ column: -1, row })));
  });

  test('has lanes on which you can walk from the chapel to any street', () => {
    check(fc.nat(150), fc.boolean(), (count, isUpright) => {
      const plan = planFor(count, isUpright);
      const cells = upTo(900).map((index) => ({ column: (index % 30) - 15, row: Math.floor(index / 30) }));
      const endsOf = (cell) =>
        lanesOf(plan, cell)
          .split('M')
          .slice(1)
          .map((line) => line.split(' '))
          .flatMap((xy) => [xy.slice(0, 2).join(), xy.slice(-2).join()]);
      const ways = cells.map(endsOf).filter(({ length }) => length > 0);
      const reached = new Set(endsOf(CHAPEL));
      for (const end of reached)
        for (const way of ways) if (way.includes(end)) for (const next of way) reached.add(next);
      expect(upTo(count).filter((plot) => !reached.has(endsOf(plan.cellOf(plot))[0]))).toEqual([]);
    });
  });
});

describe('the lanes of presumed households', () => {
  test('have cells of their own, and move no street', () => {
    check(plotCount, fc.nat(2000), fc.boolean(), (count, sites, isUpright) => {
      const plan = planFor(count, isUpright, sites);
      const streets = upTo(count).map(plan.cellOf);
      expect(streets).toEqual(upTo(count).map(planFor(count, isUpright).cellOf));
      expect(new Set([CHAPEL, ...streets, ...plan.lanes].map(keyOf)).size).toBe(
        1 + count + Math.ceil(sites / 4),
      );
    });
  });

  test('nearly always lie beside the lane before, so that kin on neighbouring sites are near', () => {
    const { lanes } = planFor(2, false, 2000);
    const steps = lanes
      .slice(1)
      .map(({ column, row }, index) =>
        Math.max(Math.abs(column - lanes[index].column), Math.abs(row - lanes[index].row)),
      );
    expect(steps.filter((step) => step > 2).length).toBeLessThan(lanes.length / 10);
  });
});

describe('a street', () => {
  test('keeps any number of houses apart, and inside its own cell', () => {
    check(
      fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 400 })),
      fc.nat(999),
      (count, plot) => {
        const cell = planFor(1000).cellOf(plot);
        // The land slopes, so gardens may touch. The cottages themselves are a little narrower.
        const houses = upTo(count)
          .map((index) => boxOfSite(siteOf(cell, count, index)))
          .map(({ x, y, width, height }) => ({
            x: x + width * 0.05,
            y: y + height * 0.1,
            width: width * 0.9,
            height: height * 0.9,
          }));
        const land = { ...boxOf(cell), ...pointIn(cell, 0, 0) };
        expect(houses.filter((a) => houses.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
        expect(
          houses.filter(({ x, width }) => x < land.x - 70 || x + width > land.x + land.width + 70),
        ).toEqual([]);
      },
    );
  });

  test('of up to four houses draws them at full size', () => {
    expect([1, 4, 5].map((count) => siteOf(CHAPEL, count, 0).scale)).toEqual([1, 1, 0.8]);
  });
});
