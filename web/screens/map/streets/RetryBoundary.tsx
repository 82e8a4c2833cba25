import { Component, type ReactNode, Suspense } from 'react';
import { lastRefetch } from '../../../shared/relay/invalidation.ts';

interface Props {
  fallback: ReactNode;
  /** Relay caches a failed query, and fetches it again only for a new `fetchKey`. */
  children(fetchKey: number): ReactNode;
}

const RETRIES = 3;
const RETRY_MS = 4000;

/**
 * A Suspense and error boundary for a part of the map. After an error it shows `fallback` and retries a few
 * times, and then once after each refetch of the screen.
 */
export class RetryBoundary extends Component<Props, { hasFailed: boolean; fetchKey: number }> {
  override state = { hasFailed: false, fetchKey: 0 };
  #failures = 0;
  #cancelRetry = () => {};

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidCatch() {
    const retry = () => {
      this.#cancelRetry();
      this.setState({ hasFailed: false, fetchKey: Date.now() });
    };
    const timer = ++this.#failures <= RETRIES ? setTimeout(retry, RETRY_MS) : undefined;
    const unlisten = lastRefetch.listen(retry);
    this.#cancelRetry = () => {
      clearTimeout(timer);
      unlisten();
    };
  }

  override componentWillUnmount() {
    this.#cancelRetry();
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
