import type { Ecosystem, Fact, FileField, Unstated } from './ecosystem.js';
import type { DocumentContext, Packages } from './packages.js';
export interface KnownFact {
    field: FileField;
    value: string;
    ecosystem: Ecosystem;
    /** The folder that its image is named after. Packages that share a field share the image. */
    folder: string;
}
export declare function lookUpFact(fact: Fact, packages: Packages, context: DocumentContext, among?: string[]): Promise<KnownFact | Unstated>;
