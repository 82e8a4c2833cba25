import { useRequest } from './useRequest.ts';

interface Props {
  className?: string;
  /** Finds or makes the sandbox, and goes there. */
  go(): Promise<void>;
  children: string;
}

/** A button that leads to the learner's sandbox, or says why it cannot. */
export function SandboxButton({ go, ...props }: Props) {
  const { send, errorMessage, isBusy } = useRequest();
  return (
    <>
      <button type="button" {...props} aria-busy={isBusy} onClick={() => isBusy || send(go())} />
      {errorMessage && <p role="alert">{errorMessage}</p>}
    </>
  );
}
