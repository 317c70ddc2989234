import { type ReportReader } from '../report.js';
export declare const reader: ReportReader;
