export type Timetable = Record<string, never>;
