import { type Lock } from '../../model/lock/lock.js';
import { type LockFile } from '../../model/lock/lock-file.js';
import type { Manifest } from '../../model/manifest/manifest.js';
import type { LeastVersion } from '../../model/manifest/ranges.js';
import { type Lookup } from '../../model/manifest/template.js';
import { type Source } from '../../model/page/page.js';
import type { Fact, Unstated } from '../../model/repository/ecosystem.js';
import type { KnownFact } from '../../model/repository/facts.js';
import type { RepositoryName } from '../../model/repository/name.js';
import type { DocumentContext } from '../../model/repository/packages.js';
import type { PackageFile, Repository } from '../../model/repository/repository.js';
/** All that a document's zones may depend on, apart from the manifest and the lock. */
export interface Scope {
    /** The project's root and the document's folder, both relative to the repository. */
    root: string;
    directory: string;
    /** The project's folder on a badges branch. */
    branchFolder?: string;
    repository: RepositoryName | undefined;
    package: PackageFile | undefined;
    /** That package is not published, and the document has no registry's badge for it. */
    isUnpublished?: boolean;
    /** The name of the document's folder, where the manifest asks for it. */
    folderName?: string;
    /** For presets that are given no name, by where each takes it from. */
    names: Record<string, DefaultName | undefined>;
    /** For presets that are drawn from the package's own file. */
    facts: Partial<Record<Fact, KnownFact | Unstated | undefined>>;
    /** For presets that read reports: the package that the document lies in, unless that is the root. */
    packageFolder?: string | undefined;
    /** For the `least` filter. Its libraries take long to load, so only a manifest that uses it has it. */
    leastVersion?: LeastVersion | undefined;
}
export interface DefaultName {
    /** Absent when the files leave it open. */
    name: string | undefined;
    file?: string;
    /** The packages that it might be. */
    candidates?: string[];
    unpublished?: boolean;
    /** The document has its badge already, which is the best sign that the name is right. */
    mentioned?: boolean;
}
/** A manifest, and the repository around it. */
export interface Opened {
    request: {
        root: string;
    };
    lockFile?: Pick<LockFile, 'path'>;
    manifest: Pick<Manifest, 'names'>;
    repository: Repository;
}
/** A document at `name`, as far as it bears on a scope. Its images are listed once, if at all. */
export declare function contextOf(document: Source, name: string): DocumentContext;
/** Looks up only what the manifest asks about. */
export declare function scopeOf(opened: Opened, documentContext: DocumentContext): Promise<Scope>;
/** Two documents with the same key show the same images, though perhaps by other relative URLs. */
export declare function scopeKey(scope: Scope): string;
export declare function factIn({ facts }: Scope, name: string): KnownFact | undefined;
export declare function requireRepository({ repository }: Pick<Scope, 'repository'>): RepositoryName;
export declare function lookupIn(scope: Scope, manifest: Manifest, lock: Lock): Lookup;
