import type { Manifest } from '../manifest/manifest.js';
import type { NameKind } from '../manifest/presets.js';
import { type Lookup } from '../manifest/template.js';
import { type Lock } from './lock.js';
import type { Repository } from './repository.js';
export interface PackageFile {
    path: string;
    data: unknown;
}
/** All that a document's zones may depend on, apart from the manifest. */
export interface Scope {
    /** The project's root and the document's folder, both relative to the repository. */
    root: string;
    directory: string;
    repository: Repository | undefined;
    package: PackageFile | undefined;
    lock: Lock;
    /** For presets that are given no name. */
    names: Partial<Record<NameKind, string>>;
}
export declare function requireRepository({ repository }: Pick<Scope, 'repository'>): Repository;
export declare function lookupIn(scope: Scope, manifest: Manifest): Lookup;
