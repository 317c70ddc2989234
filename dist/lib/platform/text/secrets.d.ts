export declare function maskSecrets(text: string): string;
