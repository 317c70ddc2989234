import { RequestFailure } from '../network/failure.js';
export type Refusal = 'outage' | 'rate-limit' | 'lost-race' | 'protected' | 'pull-requests-off' | 'no-permission' | 'bad-token' | 'not-found' | 'empty-repository' | 'other';
export declare function refusalOf({ transientCause, message, status }: RequestFailure): Refusal;
export declare function isRefusal(thrown: unknown, ...refusals: Refusal[]): thrown is RequestFailure;
/** For `.catch`: a thing that is not there is an answer, not a failure. */
export declare function ignoreNotFound(thrown: unknown): undefined;
/** For a race that we noticed before GitHub could. */
export declare function lostRace(): RequestFailure;
