// What GitHub's refusals mean. Its texts are no contract, so they are matched loosely and always
// shown.
import { RequestFailure } from '../network/failure.js';
const BY_TEXT = [
    [
        /cannot force-push|cannot delete (?:this|protected)|rule violation|protected branch|not authorized to push|required status check|approving review|through a pull request|verified signature|merge queue/i,
        'protected',
    ],
    [
        /not a fast.?forward|already exists|no commits between|cannot lock ref|but expected|reference cannot be updated|reference update failed/i,
        'lost-race',
    ],
    [/not permitted to create/i, 'pull-requests-off'],
    [/repository is empty/i, 'empty-repository'],
    [/reference does not exist/i, 'not-found'],
];
const BY_STATUS = {
    401: 'bad-token',
    403: 'no-permission',
    404: 'not-found',
};
export function refusalOf({ transientCause, message, status }) {
    if (transientCause || status === undefined)
        return transientCause ?? 'outage';
    return BY_TEXT.find(([pattern]) => pattern.test(message))?.[1] ?? BY_STATUS[status] ?? 'other';
}
export function isRefusal(thrown, ...refusals) {
    return thrown instanceof RequestFailure && refusals.includes(refusalOf(thrown));
}
/** For `.catch`: a thing that is not there is an answer, not a failure. */
export function ignoreNotFound(thrown) {
    if (isRefusal(thrown, 'not-found'))
        return undefined;
    throw thrown;
}
/** For a race that we noticed before GitHub could. */
export function lostRace() {
    return new RequestFailure('Update is not a fast forward', { status: 422 });
}
