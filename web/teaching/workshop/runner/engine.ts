import { Engine, type Platform } from '../../../../workshop/runner/engine/engine.ts';
import { Refused, request } from '../../../shared/browser/requests.ts';
import { runInFrame } from './frame.ts';

const browser: Platform = {
  async startWorker({ onMessage }) {
    const frame = Object.assign(document.createElement('iframe'), { hidden: true });
    const port = await runInFrame(frame, document.body, 'worker');
    port.onmessage = ({ data }) => onMessage(data);
    return {
      post: (job) => port.postMessage(job),
      // A worker ends with the frame that started it, even in the middle of a loop.
      terminate() {
        port.close();
        frame.remove();
      },
    };
  },

  async compileTags(tags) {
    try {
      return await request('/api/workshop/compile', { tags });
    } catch (error) {
      const isOverLimit =
        error instanceof Refused && (error.code === 'TOO_LARGE' || error.code === 'TOO_SLOW');
      if (isOverLimit) return { refusal: error.message };
      throw error;
    }
  },
};

/** The same engine as `npm run exercise` uses. Every card on the page shares it, and its one worker. */
export const engine = new Engine(browser);
