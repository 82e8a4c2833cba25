import type { FragmentRefs } from 'relay-runtime';

/** A record's id, as the value that an `@updatable` query takes for a field with an `@assignable` fragment. */
export function assignable<Type extends string, Fragment extends string>(__typename: Type, __id: string) {
  // The last key exists only in the compiler's types.
  return { __typename, __id } as {
    __typename: Type;
    __id: string;
    ' $fragmentSpreads': FragmentRefs<Fragment>;
  };
}
