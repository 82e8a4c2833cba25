import { useId, useState } from 'react';
import { useLocation } from 'react-router';
import { useMessages } from '../../shared/language/language.ts';
import { Link } from '../../shared/ui/Link.tsx';
import { useSearchParamsForm } from '../../shared/ui/useSearchParamsForm.ts';
import { messages } from './messages.ts';
import { MENUS, type ORDERS } from './variables.ts';

function Menu(props: { name: string; label: string; usual: string; options: Record<string, string> }) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{props.label}</label>
      <select id={id} name={props.name} className="input">
        <option value="">{props.usual}</option>
        {Object.entries(props.options).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Filters() {
  const t = useMessages(messages);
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
          <Menu
            name="sort"
            label={t.sort}
            usual={t.byFamily}
            options={t.orders satisfies Record<keyof typeof ORDERS, string>}
          />
          {(Object.keys(MENUS) as (keyof typeof MENUS)[]).map((name) => (
            <Menu key={name} name={name} label={t.labels[name]} usual={t.any} options={t.options[name]} />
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
