import { type FormattedExecutionResult, GraphQLError } from 'graphql';
import { workshopVillage } from '../files/workshop-village.ts';
import type { ApiName } from '../graphql/api.ts';
import { ask } from '../graphql/ask.ts';
import { runInWorker } from '../graphql/workers/pool.ts';
import { readRecords } from '../village/read-records.ts';
import type { VillageRecords } from '../village/records.ts';
import { replaceVillage } from '../village/replace.ts';
import { Village } from '../village/village.ts';
import { type Draft, type Parsed, parseDraft } from './draft.ts';
import { secondVillage } from './second-village.ts';

export interface Outcome {
  result: FormattedExecutionResult;
  /** For a mutation, the village as it was left. */
  after?: VillageRecords;
}

function recordsOf(village: Village): VillageRecords {
  const { name, streets, houses, people, marriages } = readRecords(village.context('clerk').reader);
  return { name, streets: [...streets], houses: [...houses], people: [...people], marriages: [...marriages] };
}

/** A village in memory. Every operation finds it in the same state, because none is committed. */
export class ThrowawayVillage {
  readonly #records: VillageRecords;
  #village?: Village;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(records: VillageRecords) {
    this.#records = records;
  }

  /** Runs one operation at a time and rolls it back. That is cheaper than making a new village for each. */
  run(api: ApiName, parsed: Parsed): Promise<Outcome> {
    const outcome = this.#queue.then(() => this.#runAlone(api, parsed));
    this.#queue = outcome.catch(() => {});
    return outcome;
  }

  async #runAlone(api: ApiName, { query, variables, operation }: Parsed): Promise<Outcome> {
    if (!this.#village) {
      this.#village = new Village(':memory:');
      replaceVillage(this.#village, this.#records);
    }
    const village = this.#village;
    village.connection.sqlite.exec('begin');
    try {
      const result = await ask(api, { village, viewer: 'clerk', runInWorker }, { query, variables });
      return { result, after: operation.operation === 'mutation' ? recordsOf(village) : undefined };
    } finally {
      village.connection.sqlite.exec('rollback');
    }
  }
}

export const llangraff = new ThrowawayVillage(workshopVillage());
export const otherVillage = new ThrowawayVillage(secondVillage);

/** Runs a lesson's example on a throwaway Llangraff, and never on the village that this server holds. */
export async function runExample(api: ApiName, draft: Draft): Promise<FormattedExecutionResult> {
  try {
    return (await llangraff.run(api, parseDraft(draft))).result;
  } catch (error) {
    if (error instanceof GraphQLError) return { errors: [error.toJSON()] };
    throw error;
  }
}
