import { type FormattedExecutionResult, GraphQLError } from 'graphql';
import { workshopVillage } from '../files/workshop-village.ts';
import type { ApiName } from '../graphql/api.ts';
import { ask } from '../graphql/ask.ts';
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
  const { name, streets, houses, people, marriages } = readRecords(village.visit('clerk').reader);
  return { name, streets: [...streets], houses: [...houses], people: [...people], marriages: [...marriages] };
}

/** A village in memory that is the same for everyone, every time, whatever is done to it. */
export class Throwaway {
  readonly records: VillageRecords;
  #unchanged?: Village;

  constructor(records: VillageRecords) {
    this.records = records;
  }

  /** Queries all share one copy. A mutation gets its own. */
  async run(api: ApiName, { query, variables, operation }: Parsed): Promise<Outcome> {
    const askOf = (village: Village) => ask(api, { village, viewer: 'clerk' }, { query, variables });
    if (operation.operation === 'query') {
      this.#unchanged ??= this.#copy();
      return { result: await askOf(this.#unchanged) };
    }
    const village = this.#copy();
    try {
      return { result: await askOf(village), after: recordsOf(village) };
    } finally {
      village.close();
    }
  }

  #copy(): Village {
    const village = new Village(':memory:');
    replaceVillage(village, this.records);
    return village;
  }
}

export const llangraff = new Throwaway(workshopVillage());
export const elsewhere = new Throwaway(secondVillage);

/** Runs on Llangraff as the lessons describe it, whichever village this server holds and whoever may edit it. */
export async function runExample(api: ApiName, draft: Draft): Promise<FormattedExecutionResult> {
  try {
    return (await llangraff.run(api, parseDraft(draft))).result;
  } catch (error) {
    if (error instanceof GraphQLError) return { errors: [error.toJSON()] };
    throw error;
  }
}
