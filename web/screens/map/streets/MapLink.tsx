import { type ComponentProps, type MouseEvent, use } from 'react';
import { prefix } from '../../../shared/browser/prefix.ts';
import { AddressContext, isModified, usePreloadHandlers } from '../../../shared/ui/Link.tsx';
import { SceneContext } from './scene.ts';

/** A link on the map. There are hundreds, and the router's own would all render at each change of address. */
export function MapLink({ to: path, ...props }: ComponentProps<'a'> & { to: string }) {
  const { navigate } = use(SceneContext);
  const to = use(AddressContext)(path);

  function onClick(event: MouseEvent) {
    if (event.defaultPrevented || isModified(event)) return;
    event.preventDefault();
    navigate(to, { replace: prefix + to === location.pathname + location.search });
  }

  return <a {...props} {...usePreloadHandlers(to)} href={prefix + to} onClick={onClick} />;
}
