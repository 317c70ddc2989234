import type { UrlTemplate } from './route.js';
/** A route, or a route with the one that shows the same now, and perhaps that one's page. */
type Move = UrlTemplate | [from: UrlTemplate, to: UrlTemplate, page?: UrlTemplate];
export interface Retired {
    /** It starts the sentence "… is retired". */
    subject: string;
    /** The month by which the source shows it gone. */
    since: string;
    /** A thread or a commit on GitHub. */
    source: string;
    badges?: Move[];
    /** Those that badges link to, and that do not redirect. */
    pages?: Move[];
    /** Routes among these that go on working. */
    except?: UrlTemplate[];
    /** The badge of a workflow takes its place: the CI, CodeQL, or the one that it names. */
    replacedBy?: 'ci' | 'codeql' | 'workflow';
    /** What a person could put in its place. */
    advice?: string;
    /** The sources show only an outage, or that some such badges still work. */
    mayStillWork?: boolean;
}
export declare const RETIRED: readonly Retired[];
export {};
