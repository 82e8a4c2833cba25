import { Component, type ReactNode, Suspense } from 'react';

interface Props {
  meanwhile: ReactNode;
  /** Relay remembers a query that failed, and asks again only for a new `fetchKey`. */
  children(fetchKey: number): ReactNode;
}

const RETRY_MS = 4000;

/** A part of the map that loads by itself. If it cannot, the rest of the map stays up and it tries again. */
export class Patch extends Component<Props, { hasFailed: boolean; fetchKey: number }> {
  override state = { hasFailed: false, fetchKey: 0 };
  #retry: number | undefined;

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidCatch() {
    this.#retry = setTimeout(() => this.setState({ hasFailed: false, fetchKey: Date.now() }), RETRY_MS);
  }

  override componentWillUnmount() {
    clearTimeout(this.#retry);
  }

  override render() {
    const { meanwhile, children } = this.props;
    return this.state.hasFailed ? (
      meanwhile
    ) : (
      <Suspense fallback={meanwhile}>{children(this.state.fetchKey)}</Suspense>
    );
  }
}
