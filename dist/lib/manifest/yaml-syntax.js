import { MAX_YAML_DEPTH } from '../text/limits.js';
import { lineEnd, lineStart } from '../text/lines.js';
import { error } from '../text/problem.js';
export const PASTED_BADGE_REMEDY = 'A manifest takes no Markdown or HTML. Write the badge as `alt`, `src` and `href`, each on its own line.';
/** What is on the broken line tells the cause better than the parser's own words do. */
const REMEDIES = [
    [/^ *\t/, 'Indent with spaces: YAML does not allow tabs.'],
    [/^(?:<{7}|={7}|>{7})/, 'Resolve the merge conflict.'],
    [/!\[.*\][([]|<img\s/, PASTED_BADGE_REMEDY],
    [/[“”‘’]/, 'Curly quotes are not quotes in YAML. Use straight ones.'],
    [/:\s+#\w/, 'YAML reads `#` as a comment. Quote the value.'],
    [/[{[].*\$\{/, 'Inside `{ }` or `[ ]`, put quotes around a value that holds `${…}`.'],
    [/[:-]\s+[@`%*!&[]/, 'Put quotes around a value that starts with a symbol.'],
    [/:\s.*:(?:\s|$)/, 'Put quotes around a value that holds `: `.'],
    [/"[^"]*\\/, 'Use `/` in paths, or single quotes around a backslash.'],
];
const MOST_REPORTED = 20;
/** One problem for each broken line. */
export function syntaxProblems(errors, text, locate) {
    const byLine = new Map();
    for (const { code, message, pos } of errors) {
        const place = locate(pos[0]);
        if (code === 'RESOURCE_EXHAUSTION') {
            return [
                error('limit/yaml', `This YAML passes the limit of ${MAX_YAML_DEPTH} levels. Nest it less deeply.`, place),
            ];
        }
        if (code === 'BAD_DIRECTIVE' || byLine.has(place.line))
            continue;
        const line = text.slice(lineStart(text, pos[0]), lineEnd(text, pos[0])).slice(0, 500);
        const remedy = REMEDIES.find(([pattern]) => pattern.test(line))?.[1] ??
            'Check the indentation, quotes and brackets on this line and the one above.';
        const reason = code === 'MULTIPLE_DOCS'
            ? 'a second document starts here. Remove the `---`.'
            : `${message.slice(0, 200)}. ${remedy}`;
        byLine.set(place.line, error('manifest/yaml', `Invalid YAML: ${reason}`, place));
        if (byLine.size === MOST_REPORTED)
            break;
    }
    return [...byLine.values()];
}
