import { type ComponentProps, useId } from 'react';

interface Props extends ComponentProps<'select'> {
  label: string;
  /** The text of each option, by its value. */
  options: Record<string, string>;
  hint?: string;
}

export function SelectField({ label, options, hint, ...props }: Props) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select {...props} id={id} className="input">
        {Object.entries(options).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
      {hint && <span slot="description">{hint}</span>}
    </div>
  );
}
