import type { NominationTerms } from '../../nominations/terms';

export const nominations: NominationTerms = {};
