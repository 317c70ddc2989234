// The one rule for trying a request again.
import { setTimeout as sleep } from 'node:timers/promises';
import pRetry from 'p-retry';
import { RequestFailure } from './failure.js';
const RETRIES = 4;
const LONGEST_WAIT_SECONDS = 60;
/** Sends until there is a real answer, and waits as long as the server asks, within reason. */
export function withRetries(send, retries = RETRIES) {
    return pRetry(send, {
        retries,
        minTimeout: 250,
        factor: 2.5,
        randomize: true,
        async shouldRetry({ error }) {
            if (retries === 0 || !(error instanceof RequestFailure && error.isTransient))
                return false;
            const seconds = error.waitAsked(Date.now());
            if (seconds > LONGEST_WAIT_SECONDS)
                return false;
            await sleep(seconds * 1000);
            return true;
        },
    });
}
