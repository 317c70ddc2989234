import { indentOf, scanRst } from './scan.js';
const IMAGE = /^(\s*(?:- )?)\.\. +(?:\|([^|]+)\| +)?image ?::(.*)/i;
const CARRIED = ['alt', 'target', 'width', 'height'];
export function findRstImages(text) {
    const lines = scanRst(text);
    return lines.flatMap((line, index) => {
        const [, margin = '', name, first] = (line.context === 'prose' && IMAGE.exec(line.text)) || [];
        if (first === undefined)
            return [];
        const fields = new Map([['', first]]);
        let [field, last] = ['', line];
        for (let at = index + 1, next = lines[at]; next?.text && indentOf(next) > margin.length; next = lines[++at]) {
            const [, option, value = next.text] = /^\s*:([\w-]+):(?: +(.*)|()$)/.exec(next.text) ?? [];
            field = option ?? field;
            fields.set(field, `${fields.get(field) ?? ''} ${option && value === next.text ? '' : value.trim()}`.trim());
            last = next;
        }
        const url = (key) => fields.get(key)?.replace(/\s+/g, '').replace(/\\(.)/g, '$1');
        return {
            start: line.start + margin.length,
            end: last.end,
            name,
            src: url('') ?? '',
            href: url('target'),
            alt: fields.get('alt') ?? name,
            width: fields.get('width'),
            height: fields.get('height'),
            // A target that ends in `_` names a link that is defined elsewhere.
            hasMore: [...fields.keys()].some((key) => key && !CARRIED.includes(key)) ||
                /[^\\]_$/.test(fields.get('target') ?? ''),
        };
    });
}
