import type { VFile } from 'vfile';
/** A manifest's YAML, as text or a VFile, or the same data as an object or a list. */
export type ManifestInput = string | VFile | object;
/** `updateDocument` reads no file. These stand in for what the CLI would find on the disk. */
export interface UpdateOptions {
    /** The document's path from the project root. Default: a VFile's path from its `cwd`. */
    path?: string | undefined;
    /** The parsed package.json, for `${package.*}`. */
    package?: object | undefined;
    /** `OWNER/NAME`, where neither the manifest nor `package` gives it. */
    repository?: string | undefined;
    /** The text of assets.lock.json, or the same parsed. */
    lock?: string | object | undefined;
}
/**
 * Fills a document's zones, and keeps every other byte. A VFile is changed in place and gets the
 * messages. With any error nothing changes, and a `ProblemError` is thrown.
 */
export declare function updateDocument(text: string, manifest: ManifestInput, options?: UpdateOptions): string;
export declare function updateDocument<File extends VFile>(file: File, manifest: ManifestInput, options?: UpdateOptions): File;
