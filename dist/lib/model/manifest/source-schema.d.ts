import * as z from 'zod/mini';
import { type ReportFormat } from '../reports/formats.js';
import type { Fault } from './validate.js';
declare const DATA_FORMATS: readonly ["json", "jsonc", "yaml", "toml", "xml", "properties", "ini"];
export type DataFormat = (typeof DATA_FORMATS)[number];
export declare const repositorySchema: z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>;
export declare const sourceSchema: z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniLazy<z.ZodMiniObject<{
    file: z.ZodMiniOptional<z.ZodMiniUnion<readonly [z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>, z.ZodMiniArray<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>]>>;
    path: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    report: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniEnum<{
        coverage: "coverage";
        tests: "tests";
    }>>>;
    package: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    exclude: z.ZodMiniOptional<z.ZodMiniUnion<readonly [z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>, z.ZodMiniArray<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>]>>;
    match: z.ZodMiniOptional<z.ZodMiniString<string>>;
    format: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniEnum<{
        properties: "properties";
        yaml: "yaml";
        go: "go";
        json: "json";
        lcov: "lcov";
        istanbul: "istanbul";
        cobertura: "cobertura";
        jacoco: "jacoco";
        clover: "clover";
        simplecov: "simplecov";
        opencover: "opencover";
        coveragepy: "coveragepy";
        junit: "junit";
        trx: "trx";
        nunit: "nunit";
        jsonc: "jsonc";
        toml: "toml";
        xml: "xml";
        ini: "ini";
    }>>>;
    github: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniEnum<{
        workflow: "workflow";
        release: "release";
        license: "license";
        stars: "stars";
        forks: "forks";
        issues: "issues";
        pulls: "pulls";
        contributors: "contributors";
        "last-commit": "last-commit";
    }>>>;
    repository: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    workflow: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    job: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    branch: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    prerelease: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniBoolean<unknown>>>;
    url: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniString<unknown>>>;
    input: z.ZodMiniOptional<z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniBoolean<unknown>>>;
}, z.core.$strict>>>;
export type Source = z.output<typeof sourceSchema>;
export declare function filesOf({ file }: Source): string[];
export declare function namedReport({ format }: Source): ReportFormat | undefined;
/** With no `format`, only the file's content can tell for sure. */
export declare function mayBeReport(source: Source): boolean;
/** Paths are relative to the source. */
export declare function checkSource(name: string, source: Source): Fault[];
/** A field or a match. A report is most often the leftover of someone's last test run. */
export declare function isCommittedFile(source: Source): boolean;
export {};
