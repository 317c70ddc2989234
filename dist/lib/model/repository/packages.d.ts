import type { Workspace } from '../../platform/workspace/workspace.js';
import { type DocumentImage } from '../page/document-image.js';
import type { Files, Package } from './ecosystem.js';
/** `mentioned` says that the document already has a badge for the package. */
export type Choice = {
    package: Package;
    mentioned: boolean;
} | {
    candidates: string[];
};
/** A document, as far as it bears on the choice. */
export interface DocumentContext {
    directory: string;
    /** The images that it shows. Absent when there is no document, or its badges are not to count. */
    images?: () => DocumentImage[];
}
export declare class Packages {
    #private;
    constructor(workspace: Workspace, repositoryName: () => Promise<string | undefined>);
    get files(): Files;
    /** Those of the nearest folder that has any. */
    near(key: string, directory: string): Promise<Package[]>;
    /** The package that a folder describes, and those that it builds. */
    in(key: string, folder: string): Promise<Package[]>;
    /** The named package, other than npm's, whose own file lies in this folder. */
    describedIn(folder: string): Promise<(Package & {
        key: string;
    }) | undefined>;
    isNamedAsRepository({ name }: Package): Promise<boolean>;
    choose(key: string, { directory, images }: DocumentContext): Promise<Choice>;
    /** The registries that show this document as a package's README. */
    registriesOf(document: string): Promise<string[]>;
}
/** The names of an ecosystem's packages that these images are badges for, in lower case. */
export declare function namesInBadges(images: DocumentImage[], ecosystem: string): string[];
