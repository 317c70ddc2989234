// What rendering a section may look at.
import { lookupIn } from '../open/scope.js';
export function lookupOf({ scope, manifest, lock }) {
    return lookupIn(scope, manifest, lock);
}
/** An entry's own `theming` beats its section's. */
export function themingOfEntry(entry, { section }) {
    return entry.theming ?? section.options.theming;
}
