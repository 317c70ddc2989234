import { type PresetName } from './catalog.js';
import { type Retirement } from './retirement.js';
import { type Address } from './route.js';
import { type ServiceMatch } from './routes.js';
import type { Service } from './service.js';
import { type WorkflowRef } from './services/github.js';
/** `name` is that of a package, or whatever else a service goes by. */
export type Part = 'repo' | 'branch' | 'name';
export declare function readBadge(url: string): BadgeRef;
/** A link may also lead to a badge's image. */
export declare function readLink(url: string): BadgeRef;
export declare class BadgeRef {
    #private;
    readonly url: string;
    /** In lower case. It is empty for a relative URL. */
    readonly host: string;
    readonly service: Service | undefined;
    /** The preset that shows the same thing, though perhaps with another look. */
    readonly preset: PresetName | undefined;
    readonly retirement: Retirement | undefined;
    /** The repository, as OWNER/NAME. */
    readonly repo: string | undefined;
    readonly branch: string | undefined;
    readonly name: string | undefined;
    readonly workflow: WorkflowRef | undefined;
    /** For a link to a file of a repository. */
    readonly file: string | undefined;
    constructor(url: string, { isRemote, path, parameters }: Address, match: ServiceMatch | undefined, retirement: Retirement | undefined);
    /** The name of the package, if the service is a registry's. */
    get package(): string | undefined;
    /** The ecosystem whose package it names, if it is a preset's. */
    get ecosystem(): string | undefined;
    /** The page that belongs to the badge, if it is a preset's. */
    get page(): string | undefined;
    /** The URL with another value in each place that has this part, spelled as the old one was. */
    with(part: Part, value: string): string;
    /** The URL for the workflow that has this file. */
    withWorkflow(file: string): string;
    /** The link, without what follows its package's name, which would belong to the old package. */
    withPackage(name: string): string;
}
