// The one way in which a request fails, whatever it was sent to.
export class RequestFailure extends Error {
    status;
    code;
    #headers;
    constructor(message, { status, headers = {}, code } = {}) {
        super(message);
        this.status = status;
        this.code = code;
        this.#headers = headers;
    }
    /** The server says that there is nothing at this address. */
    get isGone() {
        return this.status === 404 || this.status === 410;
    }
    /** Whether the same request may succeed later. */
    get isTransient() {
        return this.transientCause !== undefined;
    }
    /** Why the same request may succeed later. Nothing for a failure that will last. */
    get transientCause() {
        const { status, message } = this;
        if (['LIMIT', 'PRIVATE', 'ENOTFOUND'].includes(String(this.code)))
            return undefined;
        if (status === undefined || status >= 500 || status === 408)
            return 'outage';
        const throttled = 'retry-after' in this.#headers || this.#headers['x-ratelimit-remaining'] === '0';
        if (status === 429 || (status === 403 && (throttled || THROTTLED.test(message))))
            return 'rate-limit';
        // With no reason given, the reply broke off.
        return message === '' && status !== 404 ? 'outage' : undefined;
    }
    /** How long the server asks us to stay away, in seconds. */
    waitAsked(now) {
        const retryAfter = Number(this.#headers['retry-after']);
        if (retryAfter >= 0)
            return retryAfter;
        const untilReset = Number(this.#headers['x-ratelimit-reset']) - now / 1000;
        if (this.#headers['x-ratelimit-remaining'] === '0' && !Number.isNaN(untilReset)) {
            return Math.max(0, untilReset);
        }
        // GitHub asks for a minute when it names a rate limit and no time.
        return THROTTLED.test(this.message) ? 60 : 0;
    }
}
const THROTTLED = /rate limit|abuse/i;
