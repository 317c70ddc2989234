import type { Workspace } from '../../platform/workspace/workspace.js';
import { type DocumentImage } from '../markup/document-image.js';
import type { Ecosystem, Fact, FileField, Package } from './ecosystem.js';
/** `mentioned` says that the document already has a badge for the package. */
export type Choice = {
    package: Package;
    mentioned: boolean;
} | {
    candidates: string[];
};
export interface KnownFact {
    field: FileField;
    value: string;
    ecosystem: Ecosystem;
}
/** A document, as far as it bears on the choice. */
export interface DocumentContext {
    directory: string;
    /** The images that it shows. Absent when there is no document, or its badges are not to count. */
    images?: () => Promise<DocumentImage[]>;
}
export declare class Packages {
    #private;
    constructor(workspace: Workspace, repositoryName: () => Promise<string | undefined>);
    /** Those of the nearest folder that has any. */
    near(key: string, directory: string): Promise<Package[]>;
    choose(key: string, { directory, images }: DocumentContext): Promise<Choice>;
    /** From the package that is nearest to the document, in any ecosystem. */
    fact(fact: Fact, documentContext: DocumentContext, among?: string[]): Promise<KnownFact | undefined>;
    /** The registries that show this document as a package's README. */
    registriesOf(document: string): Promise<string[]>;
}
