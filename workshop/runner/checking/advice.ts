// A library's message says what broke inside the library. For the mistakes that newcomers make most,
// this says what to look at in their own file.

const ADVICE: [RegExp, string][] = [
  [
    /Cannot read properties of undefined \(reading '(streets?|houses?|people|person|load|\w+(On|Of|OfAll|Named))'\)/,
    'If this is a resolver, the context is its third argument: (parent, _args, { register }) => …',
  ],
  [
    /Cannot return null for non-nullable field/,
    'Either that field should be nullable, or the resolver above it gave something other than a row, such as a list inside a list.',
  ],
  [/Expected Iterable/, 'That field is a list, so its value must be an array, even of one row or none.'],
  [
    /Array of the same length as the Array of keys/,
    'Give one answer for each key, by mapping over the keys and not the rows.',
  ],
  [
    /Too many re-renders/,
    'Something sets state while rendering. A handler must be a function: onClick={() => change()}, not onClick={change()}.',
  ],
];

export const adviceOn = (message: string) => ADVICE.find(([pattern]) => pattern.test(message))?.[1];
