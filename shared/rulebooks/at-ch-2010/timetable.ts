import type { Timetable } from '../../timetable/terms';

export const timetable: Timetable = {};
