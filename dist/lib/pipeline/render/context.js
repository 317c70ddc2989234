// What rendering a section may look at.
import { lookupIn } from '../open/scope.js';
export function lookupOf({ scope, manifest, lock }) {
    return lookupIn(scope, manifest, lock);
}
