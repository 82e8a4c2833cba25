import { useState } from 'react';
import { useLocation } from 'react-router';
import { SelectField } from '../../shared/forms/SelectField.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import { useSearchParamsForm } from '../../shared/ui/useSearchParamsForm.ts';
import { useMessages } from './messages.ts';
import { MENUS, type ORDERS, TEXTS } from './variables.ts';

export function Filters() {
  const t = useMessages();
  const orders: Record<keyof typeof ORDERS, string> = t.orders;
  const { search } = useLocation();
  // On a phone the menus would push the people off the screen.
  const [startsOpen] = useState(() => matchMedia('(width >= 56rem)').matches);

  return (
    <form className="filters card" {...useSearchParamsForm()}>
      <label className="field">
        <span className="label">{t.name}</span>
        <input type="search" name="q" className="input" placeholder={t.nameHint} autoComplete="off" />
      </label>
      <details open={startsOpen}>
        <summary>{t.filters}</summary>
        <div>
          <SelectField name="sort" label={t.sort} options={{ '': t.byFamily, ...orders }} />
          {TEXTS.map((name) => (
            <label key={name} className="field">
              <span className="label">{t[name]}</span>
              <input type="search" name={name} className="input" autoComplete="off" />
            </label>
          ))}
          {(Object.keys(MENUS) as (keyof typeof MENUS)[]).map((name) => (
            <SelectField
              key={name}
              name={name}
              label={t.labels[name]}
              options={{ '': t.any, ...t.options[name] }}
            />
          ))}
          {(['bornFrom', 'bornTo'] as const).map((name) => (
            <label key={name} className="field half">
              <span className="label">{t[name]}</span>
              <input type="number" name={name} className="input" min={-9999} max={9999} />
            </label>
          ))}
        </div>
      </details>
      {search && (
        <Link
          to="/people"
          onClick={({ currentTarget }) => currentTarget.closest('form')?.querySelector('summary')?.focus()}
        >
          {t.clear}
        </Link>
      )}
    </form>
  );
}
