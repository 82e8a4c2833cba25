import autocannon from 'autocannon';
import { median } from './median.ts';

/** One side of a comparison: where to send requests, and the body of the nth. */
export interface Target {
  url: string;
  body(n: number): string;
}

export interface Schedule {
  rounds: number;
  seconds: number;
}

const CONNECTIONS = 8;
/** V8 is still optimising a server after its first few thousand requests. */
const WARM_UP_TURNS = 20;
/** Beyond the requests that checked agreement, so that no move is repeated. */
const FIRST_REQUEST = 1000;

async function requestsPerSecond(url: string, nextBody: () => string, seconds: number): Promise<number> {
  const result = await autocannon({
    url,
    connections: CONNECTIONS,
    duration: seconds,
    sampleInt: 50,
    requests: [
      {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        setupRequest: (request) => ({ ...request, body: nextBody() }),
      },
    ],
    verifyBody: (body) => String(body).startsWith('{"data":{') && !String(body).includes('"errors"'),
  });
  const failed = result.errors + result.non2xx + result.mismatches;
  if (failed > 0) throw new Error(`${failed} requests to ${url} failed.`);
  return result['2xx'] / result.duration;
}

/**
 * Loads each target in turn, for several rounds. The first round is a warm-up. Returns requests a second: the
 * first target's median, and for each other one that figure times its median ratio to the first within a round.
 * A shared machine's speed drifts from second to second, and this cancels most of that.
 */
export async function compareRates<Name extends string>(
  targets: Record<Name, Target>,
  { rounds, seconds }: Schedule,
) {
  const runners = Object.entries<Target>(targets).map(([name, target]) => ({
    name,
    ...target,
    sent: FIRST_REQUEST,
    rates: [] as number[],
  }));
  for (let round = 0; round <= rounds; round++) {
    for (const runner of runners) {
      const rate = await requestsPerSecond(
        runner.url,
        () => runner.body(runner.sent++),
        round === 0 ? WARM_UP_TURNS * seconds : seconds,
      );
      if (round > 0) runner.rates.push(rate);
    }
  }
  const first = runners[0]?.rates ?? [];
  const paired = (rates: number[]) =>
    median(first) * median(rates.map((rate, i) => rate / (first[i] ?? rate)));
  return Object.fromEntries(runners.map(({ name, rates }) => [name, paired(rates)])) as Record<Name, number>;
}
