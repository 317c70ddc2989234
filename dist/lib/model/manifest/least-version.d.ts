export declare function leastVersion(range: string, syntax?: "node" | "php" | "python" | "ruby" | "java" | "dotnet"): string | undefined;
