import { useState } from 'react';

export interface FieldProps<Value> {
  name: string;
  value: Value;
  onChange(value: Value): void;
}

/** A form's values, and a function that gives the props for each one's control: `{...field('name')}`. */
export function useFields<Values extends object>(initial: Values) {
  const [values, setValues] = useState(initial);
  const field = <Name extends keyof Values & string>(name: Name): FieldProps<Values[Name]> => ({
    name,
    value: values[name],
    onChange: (value) => setValues((old) => ({ ...old, [name]: value })),
  });
  return [values, field] as const;
}
