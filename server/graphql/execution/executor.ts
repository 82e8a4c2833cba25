import {
  createSourceEventStream,
  type ExecutionArgs,
  type ExecutionResult,
  execute as executeOnce,
  GraphQLError,
  getOperationAST,
} from 'graphql';
import { isAsyncIterable, type Plugin, type YogaInitialContext } from 'graphql-yoga';
import { Budget } from '../../village/queries/budget.ts';
import type { Context } from '../../village/village.ts';
import type { ApiName, ServerContext } from '../api.ts';
import type { Operation } from '../ask.ts';
import type { CompiledQueries } from './compiled.ts';
import { retryRead } from './locks.ts';
import { openStream } from './subscriptions.ts';
import { takeTurn, withinSlice } from './time-slice.ts';

type FullContext = Context & ServerContext & YogaInitialContext;

export type RunInWorker = (
  context: FullContext,
  api: ApiName,
  operation: Operation,
) => Promise<ExecutionResult>;

type Execute = (args: ExecutionArgs) => ExecutionResult | Promise<ExecutionResult>;

/** One mistake in a nested field gives an error for every row, so only the first few are sent. */
const MOST_ERRORS = 20;

const STREAM_TYPES = /text\/(event-stream|\*)|multipart\/mixed|\*\/\*/;

const contextOf = (args: ExecutionArgs) => args.contextValue as FullContext;

/** Runs an operation, and reports it as one error if its budget runs out. */
async function withinBudget(
  args: ExecutionArgs,
  budget: Budget,
  isQuery: boolean,
  run: () => ReturnType<Execute>,
) {
  contextOf(args).reader.budget = budget;
  const result = await run();

  if (budget.overrun) {
    const errors = [new GraphQLError(budget.overrun.message, { originalError: budget.overrun })];
    // A mutation's client must still learn which of its changes were made.
    return { errors, data: isQuery ? null : result.data };
  }
  return result.errors ? { ...result, errors: result.errors.slice(0, MOST_ERRORS) } : result;
}

/** Each event of a subscription has a budget of its own. Waiting for the next event has none. */
const answerEvent = (args: ExecutionArgs) =>
  withinBudget(args, new Budget(), false, () => executeOnce(args)).finally(() => {
    contextOf(args).reader.budget = undefined;
  });

/** Runs each operation within a budget, a repeated query as compiled code, and a slow query in a worker. */
export function executor(api: ApiName, compiledQueries: CompiledQueries): Plugin {
  async function execute(args: ExecutionArgs, interpret: Execute) {
    const operation = getOperationAST(args.document, args.operationName);
    if (operation?.operation !== 'query')
      return withinBudget(args, new Budget(), false, () => interpret(args));

    const context = contextOf(args);
    const { reader, runInWorker } = context;
    // A compiled query may run twice, which would make the SQL log confusing.
    const runCompiled = reader.log ? undefined : compiledQueries.prepare(args, operation);
    // A snapshot covers the reads before the first `await`. Other requests use the connection after that.
    const attempt = (budget: Budget) =>
      withinBudget(args, budget, true, async () => {
        reader.log?.splice(0);
        if (runCompiled) {
          const result = await reader.snapshot(() => runCompiled(context));
          if (!result.errors || budget.overrun) return result;
          // graphql-jit words and orders errors differently. A query changes nothing, so it can run again.
          budget.resetCounts();
          reader.usedColumns = undefined;
        }
        return reader.snapshot(() => interpret(args));
      });

    if (!runInWorker) return attempt(new Budget({ people: context.people }));
    if (!runCompiled) await takeTurn();
    const result = context.isSlow ? undefined : await withinSlice(attempt);
    const { query = '', variables, operationName } = context.params;
    return result ?? runInWorker(context, api, { query, variables, operationName });
  }

  async function subscribe(args: ExecutionArgs) {
    const { reader, village, request } = contextOf(args);
    // Yoga would open the stream, find that it cannot send it, and never close it.
    if (!STREAM_TYPES.test(request.headers.get('accept') || '*/*')) {
      const message =
        'A subscription needs a server and a client that can keep a stream open: send `Accept: text/event-stream`.';
      const extensions = { code: 'BAD_REQUEST', http: { status: 406 } };
      return { errors: [new GraphQLError(message, { extensions })] };
    }
    // A log would grow for as long as the stream lasts.
    reader.log = undefined;
    const events = await createSourceEventStream(args);
    if (!isAsyncIterable(events)) return events;
    return openStream(village, events, (rootValue) =>
      retryRead(contextOf(args), () => answerEvent({ ...args, rootValue })),
    );
  }

  return {
    onExecute: ({ executeFn, setExecuteFn }) => setExecuteFn((args) => execute(args, executeFn)),
    onSubscribe: ({ setSubscribeFn }) => setSubscribeFn(subscribe),
  };
}
