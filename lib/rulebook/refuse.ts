export type Refuse = (path: (string | number)[], cause: string) => never;
