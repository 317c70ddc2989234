import { type Retired } from './retired.js';
import { type Address } from './route.js';
export interface Retirement extends Omit<Retired, 'badges' | 'pages' | 'except'> {
    /** The URL that takes its place, and for a badge the page of that one. */
    successor: string | undefined;
    successorPage: string | undefined;
}
type Kind = 'badges' | 'pages';
export declare function retirementOf(url: string, address: Address, kind: Kind): Retirement | undefined;
/** The source is quoted, so that a pull request which repeats this does not notify that thread. */
export declare function describeRetirement({ subject, since, source }: Retirement, host: string): string;
export {};
