import { type FormEvent, useEffect, useLayoutEffect, useRef } from 'react';
import { useLocation, useNavigate, useNavigationType } from 'react-router';

const DEBOUNCE_MS = 150;

const controlsOf = (form: HTMLFormElement | null) => [
  ...(form?.querySelectorAll<HTMLInputElement>('[name]') ?? []),
];

/** Props for a form that keeps each control's value in the URL's search params, under its `name`. */
export function useSearchParamsForm() {
  const { search, state } = useLocation();
  const navigationType = useNavigationType();
  const navigate = useNavigate();
  const ref = useRef<HTMLFormElement>(null);
  const timer = useRef<number>(undefined);
  // The URL lags behind the typing, so copy it to the controls only if a link or Back changed it.
  const isOwn = navigationType === 'REPLACE' && state === 'typed';

  useLayoutEffect(() => {
    if (isOwn) return;
    const params = new URLSearchParams(search);
    for (const control of controlsOf(ref.current)) control.value = params.get(control.name) ?? '';
  }, [search, isOwn]);

  useEffect(() => () => clearTimeout(timer.current), []);

  function send(event: FormEvent) {
    if (event.type === 'submit') event.preventDefault();
    clearTimeout(timer.current);
    timer.current = setTimeout(() => {
      const params = new URLSearchParams(location.search);
      for (const { name, value } of controlsOf(ref.current)) {
        if (value) params.set(name, value);
        else params.delete(name);
      }
      navigate(`?${params}`, { replace: true, preventScrollReset: true, state: 'typed' });
    }, DEBOUNCE_MS);
  }

  return { ref, onInput: send, onSubmit: send };
}
