import type { Lock } from '../../model/lock/lock.js';
import type { AssetEntry } from '../../model/manifest/entry.js';
import type { Manifest } from '../../model/manifest/manifest.js';
import type { ZoneSection } from '../../model/manifest/parameters.js';
import type { Options } from '../../model/manifest/schema.js';
import type { Lookup } from '../../model/manifest/template.js';
import { type Scope } from '../open/scope.js';
export interface RowContext {
    section: ZoneSection;
    scope: Scope;
    manifest: Manifest;
    lock: Lock;
}
export declare function lookupOf({ scope, manifest, lock }: RowContext): Lookup;
/** An entry's own `theming` beats its section's. */
export declare function themingOfEntry(entry: AssetEntry, { section }: RowContext): Options['theming'];
