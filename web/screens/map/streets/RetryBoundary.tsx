import { Component, type ReactNode, Suspense } from 'react';

interface Props {
  fallback: ReactNode;
  /** Relay caches a failed query, and fetches it again only for a new `fetchKey`. */
  children(fetchKey: number): ReactNode;
}

const RETRY_MS = 4000;

/** A Suspense and error boundary for a part of the map. After an error it shows `fallback`, and retries. */
export class RetryBoundary extends Component<Props, { hasFailed: boolean; fetchKey: number }> {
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
    const { fallback, children } = this.props;
    return this.state.hasFailed ? (
      fallback
    ) : (
      <Suspense fallback={fallback}>{children(this.state.fetchKey)}</Suspense>
    );
  }
}
