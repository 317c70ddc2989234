import { type YAMLError } from 'yaml';
import { type Locator } from '../../platform/text/lines.js';
import { type Place, type Problem } from '../../platform/text/problem.js';
export declare const PASTED_BADGE_REMEDY = "A manifest takes no Markdown or HTML. Write the badge as `alt`, `src` and `href`, each on its own line.";
export declare function pastYamlLimit(place: Place): Problem;
/** Counts with the lexer alone, which builds nothing. The parser would run out of memory first. */
export declare function checkYamlSize(text: string, locate: Locator): void;
/** One problem for each broken line. */
export declare function syntaxProblems(errors: YAMLError[], text: string, locate: Locator): Problem[];
