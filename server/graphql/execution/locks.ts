import {
  defaultFieldResolver,
  type ExecutionArgs,
  type ExecutionResult,
  type GraphQLSchema,
  getOperationAST,
} from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { isBusy, retryWhileBusy } from '../../village/busy.ts';
import type { Context } from '../../village/village.ts';

/** Runs an operation again if it met a lock. Only for those that change nothing. */
export function retryRead<Result extends ExecutionResult | AsyncIterable<ExecutionResult>>(
  { village }: Context,
  run: () => Result | Promise<Result>,
): Promise<Result> {
  let failed: Result | undefined;
  const attempt = async () => {
    const result = await run();
    const lock = 'errors' in result && result.errors?.find(({ originalError }) => isBusy(originalError));
    if (!lock) return result;
    failed = result;
    throw lock.originalError;
  };
  return retryWhileBusy(attempt, () => village.isOpen).catch((error) => {
    if (failed && isBusy(error)) return failed;
    throw error;
  });
}

/** Makes operations wait for another program's lock, while other requests go on. List it after the executor. */
export function waitForLocks(schema: GraphQLSchema): Plugin {
  // Each mutation field is one transaction. It is retried alone, so that the fields before it run only once.
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) {
    const resolve = field.resolve ?? defaultFieldResolver;
    field.resolve = (root, args, context: Context, info) =>
      retryWhileBusy(
        () => resolve(root, args, context, info),
        () => context.village.isOpen,
      );
  }
  const retrying = (run: (args: ExecutionArgs) => ExecutionResult) => (args: ExecutionArgs) =>
    getOperationAST(args.document, args.operationName)?.operation === 'mutation'
      ? run(args)
      : retryRead(args.contextValue as Context, () => run(args));

  return {
    onExecute: ({ executeFn, setExecuteFn }) => setExecuteFn(retrying(executeFn)),
    onSubscribe: ({ subscribeFn, setSubscribeFn }) => setSubscribeFn(retrying(subscribeFn)),
  };
}
