import type { Span } from '../../platform/text/splice.js';
/**
 * A URL, whose scheme, `www.`, last slash and `.svg` or `.png` do not count. One that starts with `/`
 * is at shields.io, and a bare host stands for all of its subdomains and paths.
 *
 * - `{repo}` is OWNER/NAME, `{url}` that repository's page, and `{branch}` or `{path}` any folders.
 *   Any other `{field}` is one folder, unless it is given a form, as in `{kind:v|l}`.
 * - `[text]` may be left out, `(a|b)` is either, `*` is any text in a folder, and `/**` any folders.
 * - Each parameter must be in the URL, unless its value is `{branch}`.
 */
export type UrlTemplate = string;
/** A field's value, and the place in the URL where it stands. */
export interface Field extends Span {
    value: string;
}
export interface RouteMatch {
    fields: Partial<Record<string, Field>>;
    /** The URL's parameters that the template does not name, as they are typed. */
    rest: string[];
}
/** A URL, cut into what a route matches. */
export interface Address {
    isRemote: boolean;
    /** Without its scheme and query. */
    path: Field;
    parameters: Field[];
}
export type Route = (address: Address) => RouteMatch | undefined;
/** Patterns for some fields, by their names. */
export type Forms = Partial<Record<string, string>>;
export declare function withoutScheme(url: string): string;
export declare function addressOf(url: string): Address;
export declare function routeOf(template: UrlTemplate, forms?: Forms): Route;
