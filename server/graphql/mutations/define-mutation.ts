import type {
  InputFieldMap,
  InputShapeFromFields,
  MaybePromise,
  ObjectFieldsShape,
  OutputRef,
} from '@pothos/core';
import { eventEdge } from '../../village/history.ts';
import type { Translations } from '../../village/language.ts';
import { Refusal } from '../../village/mutations/refusal.ts';
import type { MutationResult } from '../../village/mutations/transaction.ts';
import type { Context } from '../../village/village.ts';
import { builder, type InputBuilder, type SchemaTypes } from '../builder.ts';
import { languageArgs } from '../enums.ts';
import { EventType, eventConnection } from '../types.ts';
import { ViewerType } from '../viewer.ts';

// Relay's third convention: a mutation takes one `input` and gives a payload, both types of its own.
// A refusal is part of the payload, not a GraphQL error, so that a form can show it by the field.

type FieldError = [field: string | null, reasons: Translations[]];

const FieldErrorType = builder.objectRef<FieldError>('FieldError').implement({
  description: 'Why a change was refused.',
  fields: (t) => ({
    field: t.string({
      nullable: true,
      description: 'The input field at fault; null if it is not about one field.',
      resolve: ([field]) => field,
    }),
    messages: t.stringList({
      description: 'The reasons, in plain words.',
      args: languageArgs,
      resolve: ([, reasons], { language }) => reasons.map((words) => words[language ?? 'en']),
    }),
  }),
});

type Payload = Partial<MutationResult<object>> & { errors: FieldError[]; clientMutationId?: string | null };

/** The GraphQL type that can show one of a mutation's results. */
type TypeFor<Value> = Value extends string
  ? 'ID'
  : Value extends (infer Item)[]
    ? [OutputRef<Item>]
    : OutputRef<Value>;

interface MutationConfig<Inputs extends InputFieldMap, Result> {
  description: string;
  input: (t: InputBuilder) => Inputs;
  resolve: (context: Context, input: InputShapeFromFields<Inputs>) => MaybePromise<MutationResult<Result>>;
  /** A field for each of the mutation's results. All are nullable, since a refused change has none. */
  payload: {
    [Name in Exclude<keyof NoInfer<Result>, 'event'>]: {
      type: TypeFor<NonNullable<Result[Name]>>;
      description: string;
    };
  };
  /** Payload fields that are worked out from the results, and only if they are asked for. */
  derived?: ObjectFieldsShape<SchemaTypes, Partial<NoInfer<Result>>>;
}

/** Defines the mutation `move`, say, along with `MoveInput` and `MovePayload`. */
export function defineMutation<Inputs extends InputFieldMap, Result>(
  name: string,
  config: MutationConfig<Inputs, Result>,
) {
  const typeName = name.charAt(0).toUpperCase() + name.slice(1);

  const InputType = builder.inputType(`${typeName}Input`, {
    description: `What \`${name}\` needs.`,
    fields: (t) => ({
      ...(config.input(t) as InputFieldMap),
      clientMutationId: t.string({ description: 'Any text of yours, which the payload gives back.' }),
    }),
  });

  const PayloadType = builder.objectRef<Payload>(`${typeName}Payload`).implement({
    description: `How \`${name}\` went. If it was refused, \`ok\` is false, \`errors\` says why, and its results are null.`,
    fields: (t) => ({
      ok: t.boolean({
        description: 'False if it was refused.',
        resolve: ({ errors }) => errors.length === 0,
      }),
      errors: t.expose('errors', { type: [FieldErrorType], description: 'Why it was refused, by field.' }),
      clientMutationId: t.exposeString('clientMutationId', {
        nullable: true,
        description: 'As given in the input.',
      }),
      event: t.expose('event', {
        type: EventType,
        nullable: true,
        description: 'Its entry in the history, for `undo`. Null if nothing had to change.',
      }),
      eventEdge: t.field({
        type: eventConnection.edge,
        nullable: true,
        description: 'The same event, as an edge to put at the start of a list of events.',
        resolve: ({ event }) => event && eventEdge(event),
      }),
      viewer: t.field({
        type: ViewerType,
        description: 'The village after the change, for its counts and lists.',
        resolve: () => ({}),
      }),
    }),
  });
  if (config.derived)
    builder.objectFields(PayloadType, config.derived as unknown as ObjectFieldsShape<SchemaTypes, Payload>);
  for (const [field, options] of Object.entries<object>(config.payload)) {
    builder.objectField(PayloadType, field, (t) =>
      t.expose(field as never, { ...options, nullable: true } as never),
    );
  }

  builder.mutationField(name, (t) =>
    t.field({
      type: PayloadType,
      nullable: true,
      description: config.description,
      args: { input: t.arg({ type: InputType, required: true, description: 'The change to make.' }) },
      resolve: async (_, { input }, context) => {
        const { clientMutationId } = input;
        try {
          const result = await config.resolve(context, input as InputShapeFromFields<Inputs>);
          return { ...result, errors: [], clientMutationId };
        } catch (error) {
          if (error instanceof Refusal) return { errors: [...error.reasons], clientMutationId };
          throw error;
        }
      },
    }),
  );
}
