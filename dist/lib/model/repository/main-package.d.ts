import type { Ecosystem, FileField, Package } from './ecosystem.js';
import { type DocumentContext, type Packages } from './packages.js';
export interface Candidate {
    key: string;
    ecosystem: Ecosystem;
    package: Package;
    /** It is one of several members of a workspace, of which none stands out. */
    isMember: boolean;
}
export type MainPackage = 
/** More than one where the signs do not decide. */
{
    candidates: Candidate[];
} | {
    otherProject: string;
    version: FileField | undefined;
};
/** `among` are the ecosystems to look in. */
export declare function mainPackage(packages: Packages, context: DocumentContext, among: string[] | undefined): Promise<MainPackage>;
