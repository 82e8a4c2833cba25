interface Props {
  name: string;
  checked: boolean;
  onChange(): void;
  children: string;
}

export function RadioChip({ children, ...input }: Props) {
  return (
    <label className="chip" data-checked={input.checked || undefined}>
      <input type="radio" {...input} />
      {children}
    </label>
  );
}
