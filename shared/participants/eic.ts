const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-';

/** The 16th character of an Energy Identification Code, which checks the 15 before it. */
export function eicCheckCharacter(stem: string): string {
  const sum = Array.from(stem).reduce((total, character, index) => {
    return total + ALPHABET.indexOf(character) * (16 - index);
  }, 0);
  return ALPHABET.charAt(36 - ((sum + 36) % 37));
}

function isEic(code: string, kind: 'X' | 'Y'): boolean {
  return (
    /^[0-9A-Z]{3}[0-9A-Z-]{12}[0-9A-Z]$/.test(code) &&
    code[2] === kind &&
    code.endsWith(eicCheckCharacter(code.slice(0, 15)))
  );
}

export function isAreaEic(code: string): boolean {
  return isEic(code, 'Y');
}

/** Whether this is the code of a party (X), as opposed to an area, with the right check character. */
export function isPartyEic(code: string): boolean {
  return isEic(code, 'X');
}
