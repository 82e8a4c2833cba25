import { useMessages } from './messages.ts';

export function Loading() {
  return (
    <p className="loading belated" role="status">
      {useMessages().loading}
    </p>
  );
}
