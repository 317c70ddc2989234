// What the catalogue knows of one badge service.
import { encodeComponent } from '../../core/urls.js';
import { fail, quote } from '../../platform/text/problem.js';
export const SHIELDS_URL = 'https://img.shields.io';
export const ONE_PART = '[^/]+?';
export const TWO_PARTS = '[^/]+?(?:/|%2F)[^/]+?';
/** A name in two parts, such as `VENDOR/PACKAGE`. */
export function twoParts(form, separator = /\//) {
    return {
        pattern: TWO_PARTS,
        write(name) {
            const parts = name.split(separator);
            if (parts.length !== 2 || parts.includes('')) {
                fail('preset/invalid-name', `Cannot use the name ${quote(name)}. Write it as \`${form}\`.`);
            }
            return parts.map(encodeComponent).join('/');
        },
    };
}
