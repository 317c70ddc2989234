export declare const circleciService: {
    hosts: string[];
    presets: {
        circleci: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            native: string;
            also: string[];
            source: string;
        };
    };
    repositoryUrls: string[];
    retired: {
        pattern: string;
        subject: string;
    }[];
};
