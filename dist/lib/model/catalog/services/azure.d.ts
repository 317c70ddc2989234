export declare const azureService: {
    hosts: string[];
    presets: {};
    badges: string[];
    pages: string[];
    ci: {
        name: string;
        files: RegExp;
        formerFiles: string[];
    };
};
