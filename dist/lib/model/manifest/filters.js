// The filters that format a value, such as `compact`.
import { fail, quote } from '../../platform/text/problem.js';
import { suggest } from '../../platform/text/suggest.js';
import { RANGE_SYNTAXES } from './ranges.js';
const SPELLINGS = new Map([
    ['snake', (value) => value.replaceAll('-', '_')],
    ['kebab', (value) => value.replaceAll('_', '-')],
]);
/** The number in a value such as `87.5` or `87.5%`. */
export function numberIn(value) {
    const number = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?\s?%?$/i.test(value)
        ? Number.parseFloat(value)
        : Number.NaN;
    return Number.isFinite(number) ? number : undefined;
}
/** The same, for what a filter has written: `12.3k` is 12,300. */
export function numberShown(text) {
    const [, digits, suffix = ''] = /^(-?[\d.]+)([kMBT])$/.exec(text) ?? [];
    return digits ? String(Number(`${digits}e${3 * ('kMBT'.indexOf(suffix) + 1)}`)) : text;
}
/** `round`, `floor` or `compact`, or one with its decimals, as in `round(1)`. Text that is not a number passes through. */
export function parseFilter(typed) {
    const plain = SPELLINGS.get(typed.trim().toLowerCase()) ?? leastFilter(typed);
    if (plain)
        return plain;
    const [, name, places] = /^(round|floor|compact)(?: ?[(: ] ?(\d) ?\)?)?$/i.exec(typed.trim()) ?? [];
    if (!name) {
        fail('template/unknown-filter', `Unknown filter ${quote(typed.trim())}. ${suggest(typed, ['round', 'round(1)', 'floor', 'compact', 'least', ...SPELLINGS.keys()])}`);
    }
    const compact = name.toLowerCase() === 'compact';
    const options = {
        notation: compact ? 'compact' : 'standard',
        maximumFractionDigits: Number(places ?? Number(compact)),
        roundingMode: name.toLowerCase() === 'floor' ? 'floor' : 'halfExpand',
        useGrouping: false,
    };
    return (value) => {
        const number = numberIn(value);
        if (number === undefined)
            return value;
        const text = number.toLocaleString('en-US', options).replace('K', 'k').replace(/^-0$/, '0');
        return value.endsWith('%') ? `${text}%` : text;
    };
}
/** `least` tells the syntax from the range, and `least(python)` names it. */
function leastFilter(typed) {
    const [isLeast, named] = /^least(?:\( ?(\w+) ?\))?$/.exec(typed.trim().toLowerCase()) ?? [];
    const syntax = RANGE_SYNTAXES.find((each) => each === named);
    if (!isLeast || (named && !syntax))
        return undefined;
    return (range, leastVersion) => leastVersion?.(range, syntax) ?? range;
}
