export declare const travisService: {
    hosts: string[];
    presets: {
        travis: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
    };
    repositoryUrls: string[];
    retired: {
        pattern: string;
        subject: string;
        remedy: string;
        successor: () => {
            workflow: "ci";
        };
    }[];
};
