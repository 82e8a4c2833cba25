import { type FormEvent, useEffect, useLayoutEffect, useRef } from 'react';
import { useLocation, useNavigate, useNavigationType } from 'react-router';

const PAUSE_MS = 150;

const controlsOf = (form: HTMLFormElement | null) => [
  ...(form?.querySelectorAll<HTMLInputElement>('[name]') ?? []),
];

/** Props for a form whose controls are kept in the address, each under its `name`. */
export function useAddressForm() {
  const { search, state } = useLocation();
  const navigationType = useNavigationType();
  const navigate = useNavigate();
  const ref = useRef<HTMLFormElement>(null);
  const pause = useRef<number>(undefined);
  // The address lags behind the typing, so it must not be written back unless it came from a link or from Back.
  const isOwn = navigationType === 'REPLACE' && state === 'typed';

  useLayoutEffect(() => {
    if (isOwn) return;
    const params = new URLSearchParams(search);
    for (const control of controlsOf(ref.current)) control.value = params.get(control.name) ?? '';
  }, [search, isOwn]);

  useEffect(() => () => clearTimeout(pause.current), []);

  function send(event: FormEvent) {
    if (event.type === 'submit') event.preventDefault();
    clearTimeout(pause.current);
    pause.current = setTimeout(() => {
      const params = new URLSearchParams(location.search);
      for (const { name, value } of controlsOf(ref.current)) {
        if (value) params.set(name, value);
        else params.delete(name);
      }
      navigate(`?${params}`, { replace: true, preventScrollReset: true, state: 'typed' });
    }, PAUSE_MS);
  }

  return { ref, onInput: send, onSubmit: send };
}
