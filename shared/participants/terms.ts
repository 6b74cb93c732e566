export type Participation = Record<string, never>;
