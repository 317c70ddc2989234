import { type Problem } from '../../platform/text/problem.js';
import { type Entry } from './entry.js';
import { type Options } from './schema.js';
import { type Source } from './source-schema.js';
import { type Path, type YamlFile } from './yaml.js';
export interface Section {
    /** The top-level options, with the section's own on top. */
    options: Options;
    entries: Entry[];
}
export interface ListedSection extends Section {
    /** Where the manifest has its list. */
    path: Path;
}
export interface Manifest {
    files: string[] | undefined;
    repository: string | undefined;
    options: Options;
    /** By name. The top-level `assets` is the section named ''. */
    sections: Map<string, ListedSection>;
    values: Map<string, Source>;
    /** Every `${name}` that is used, so that only what is needed gets looked up. */
    names: Set<string>;
    /** With any error among these, the rest holds only the parts that were sound. */
    problems: Problem[];
    locate: YamlFile['locate'];
}
export declare const TOP_LEVEL_ONLY = "`outputBranch` holds for the whole manifest. Move it to the top-level `options`.";
/** Throws a `ProblemError` only when nothing can be made of the text. */
export declare function parseManifest(text: string, file?: string): Manifest;
export declare function entriesOf({ sections }: Manifest): Entry[];
