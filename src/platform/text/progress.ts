// How a long run says what it is doing.

export type Progress = (line: string) => void
