import {
  createSourceEventStream,
  type ExecutionArgs,
  type ExecutionResult,
  execute as executeOnce,
  GraphQLError,
  type GraphQLSchema,
  getOperationAST,
} from 'graphql';
import { isAsyncIterable, type Plugin, type YogaInitialContext } from 'graphql-yoga';
import { Budget } from '../../village/queries/budget.ts';
import type { Context } from '../../village/village.ts';
import { CompiledQueries } from './compiled.ts';
import { retryRead } from './locks.ts';
import { openStream } from './subscriptions.ts';

type Execute = (args: ExecutionArgs) => ExecutionResult | Promise<ExecutionResult>;

/** One mistake in a nested field gives an error for every row, so only the first few are sent. */
const MOST_ERRORS = 20;

const STREAM_TYPES = /text\/(event-stream|\*)|multipart\/mixed|\*\/\*/;

const contextOf = (args: ExecutionArgs) => args.contextValue as Context;

/** Runs an operation with a new budget, and reports it as one error if that runs out. */
async function withinBudget(args: ExecutionArgs, isQuery: boolean, run: () => ReturnType<Execute>) {
  const budget = new Budget();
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
  withinBudget(args, false, () => executeOnce(args)).finally(() => {
    contextOf(args).reader.budget = undefined;
  });

/** Runs each operation within a budget, and a query that is often repeated as compiled code. */
export function executor(schema: GraphQLSchema): Plugin {
  const compiledQueries = new CompiledQueries(schema);

  function execute(args: ExecutionArgs, interpret: Execute) {
    const operation = getOperationAST(args.document, args.operationName);
    if (operation?.operation !== 'query') return withinBudget(args, false, () => interpret(args));

    const { reader } = contextOf(args);
    // A compiled query may run twice, which would make the SQL log confusing.
    const runCompiled = reader.log ? undefined : compiledQueries.prepare(args, operation);
    // A snapshot covers the reads before the first `await`. Other requests use the connection after that.
    return withinBudget(args, true, async () => {
      if (runCompiled) {
        const result = await reader.snapshot(runCompiled);
        if (!result.errors || reader.budget?.overrun) return result;
        // graphql-jit words and orders errors differently. A query changes nothing, so it can run again.
        reader.budget?.resetCounts();
      }
      return reader.snapshot(() => interpret(args));
    });
  }

  async function subscribe(args: ExecutionArgs) {
    const { reader, village, request } = args.contextValue as Context & YogaInitialContext;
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
