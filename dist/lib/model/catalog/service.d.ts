import type { BadgeStyle } from '../../core/themes.js';
import type { UrlTemplate } from './route.js';
/** How a name stands in a URL's path. */
export interface NameForm {
    pattern: string;
    write(name: string): string;
    read?(decoded: string): string;
}
/** A preset that is drawn here. Its message is a template, in which `$v` is the value. */
export interface Drawing {
    label: string;
    message: string;
    /** By number. A status needs none. */
    steps?: Record<string, string>;
    /** What a workflow's token needs to read it, beside `contents`. */
    permission?: string;
}
/** The same templates write a badge and recognise it. */
export interface Preset {
    /** For the manual. */
    shows: string;
    alt: string;
    /**
     * Where its `name` comes from when none is given: an ecosystem's package, the repository's
     * `workflow` or `license` file, its `slug` or `owner`, or nowhere (`given`).
     */
    name?: string;
    form?: NameForm;
    /** What `{period}` may be. The first is the default. */
    periods?: Record<string, string>;
    href?: UrlTemplate | ((fields: UrlFields) => string);
    /** Its route at img.shields.io. */
    shields?: UrlTemplate;
    logo?: string;
    /** The only style that suits it. */
    style?: BadgeStyle;
    /** The service's own image takes a branch as one folder, so its slashes are encoded. */
    encodesBranch?: boolean;
    /** The service's own image. */
    native?: UrlTemplate | ((fields: UrlFields) => string);
    /** Other spellings to recognise: of shields.io, badgen and the like; and of the service's own. */
    also?: UrlTemplate[];
    alsoNative?: UrlTemplate[];
    draw?: Drawing;
    /** Where the routes come from. A bare path is under services/ in the repository badges/shields. */
    source?: string;
}
export interface UrlFields {
    name?: string | undefined;
    repo?: string | undefined;
    url?: string | undefined;
    branch?: string | undefined;
    period?: string | undefined;
    prerelease?: boolean | undefined;
}
/** A service that builds a repository. */
export interface CiService {
    name: string;
    /** The files or folders in the repository's root that set it up. */
    files: RegExp;
    /** It cannot be set up on its website alone. */
    needsFile?: boolean;
    /** For one that can: the usual names of its files or folders, to look for in git's history. */
    formerFiles?: string[];
}
/** A service that grades code. It needs no file, and no other badge shows the same. */
export type Analyser = Required<Pick<CiService, 'name' | 'formerFiles'>>;
/** A service that shows the coverage that a build uploads to it. */
export interface CoverageService {
    name: string;
    /** The name of the preset that shows its figure. */
    preset: string;
    /** Any word for it, or for a program that uploads to it. Git has to understand it too. */
    mentions: RegExp;
    /** What in a workflow proves an upload to it. */
    uploads: RegExp;
}
export interface Service {
    /** Parts of the names of hosts that serve nothing but badges. */
    hosts?: string[];
    presets?: Record<string, Preset>;
    /** Its badges and its pages, beyond those of its presets. */
    badges?: UrlTemplate[];
    pages?: UrlTemplate[];
    /** For a registry and the services around it: a pattern for the `{name}` of a package. */
    packageName?: string;
    /** Its `{branch}` is a version of a site, and no branch of the repository. */
    branchIsVersion?: boolean;
    ci?: CiService;
    analyser?: Analyser;
    coverage?: CoverageService;
}
export declare const SHIELDS_URL = "https://img.shields.io";
export declare const ONE_PART = "[^/]+?";
export declare const TWO_PARTS = "[^/]+?(?:/|%2F)[^/]+?";
/** A name in two parts, such as `VENDOR/PACKAGE`. */
export declare function twoParts(form: string, separator?: RegExp): NameForm;
