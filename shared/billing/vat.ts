const EU_PREFIXES = 'AT BE BG CY CZ DE DK EE EL ES FI FR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'.split(
  ' ',
);

interface Party {
  readonly vatNumber: string | null;
}

const countryOf = ({ vatNumber }: Party): string | undefined =>
  /^[A-Z]{2}/.exec(vatNumber?.trim().toUpperCase() ?? '')?.[0];

export const EXEMPT_REFUND = 'A refund of the auction price after a curtailment is not subject to VAT.';

/** Why an invoice has no VAT. The office decides the rate; the VAT numbers only tell which reason to print. */
export function vatNoteFor(vatPercent: string, issuer: Party, recipient: Party): string | undefined {
  if (Number(vatPercent) > 0) return undefined;
  const country = countryOf(recipient);
  if (!country || country === countryOf(issuer)) return 'No VAT is charged.';
  return EU_PREFIXES.includes(country)
    ? 'Reverse charge: the customer accounts for the VAT (Directive 2006/112/EC, art. 196).'
    : 'No VAT is charged: the customer is established outside the European Union.';
}
