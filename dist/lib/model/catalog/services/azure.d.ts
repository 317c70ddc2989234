export declare const azureService: {
    hosts: string[];
    presets: {};
    ci: {
        name: string;
        badges: string;
        pages: string;
        files: RegExp;
        formerFiles: string[];
    };
};
