import { type Place, type Problem } from '../../platform/text/problem.js';
export type Path = readonly PropertyKey[];
export interface YamlFile {
    /** Maps, lists and strings: a scalar is what was typed, so `1.10` and `007700` stay whole. */
    data: unknown;
    problems: Problem[];
    /** Top-level keys that hold an anchor which is used elsewhere. */
    anchorKeys: string[];
    /** Where the value or key at `path` stands, or else its nearest parent. */
    locate(path: Path, part?: 'key' | 'value'): Place;
}
/** Throws a `ProblemError` when the text is not YAML. */
export declare function readYaml(source: string, file?: string): YamlFile;
/** Text pasted from a web page has no-break spaces where YAML needs real ones. */
export declare function withPlainSpaces(text: string): string;
