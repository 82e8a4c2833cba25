import type { ComponentProps } from 'react';
import { Icon, type IconName } from './Icon.tsx';

type Props = ComponentProps<'button'> & { icon: IconName; label: string };

/** A round button with no text. Its label is for screen readers, and is its tooltip. */
export function IconButton({ icon, label, ...props }: Props) {
  return (
    <button type="button" className="button quiet round" aria-label={label} title={label} {...props}>
      <Icon name={icon} />
    </button>
  );
}
