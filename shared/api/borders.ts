import * as z from 'zod';
import { namedSchema } from './fields';

export const officeSchema = namedSchema;
export type Office = z.infer<typeof officeSchema>;

export const officePageSchema = z.object({
  offices: z.array(officeSchema),
  nextCursor: z.string().nullable(),
});
export type OfficePage = z.infer<typeof officePageSchema>;

const tsoSchema = officeSchema.extend({ area: z.string() });

export const borderSchema = z.object({
  id: z.string().describe('Its two areas in alphabetical order, such as AT-SI'),
  rulebook: z.string(),
  office: tsoSchema.describe('The TSO that set the border up'),
  partner: tsoSchema.nullable().describe("The other area's TSO, if it works on this server too"),
  areaEics: z.record(z.string(), z.string().nullable()).describe('The EIC code of each area, by its name'),
  createsDailyAuctions: z.boolean().describe('Whether daily auctions are created from the timetable'),
  isOwn: z.boolean().describe("Whether the caller's office is one of its TSOs"),
});
export type Border = z.infer<typeof borderSchema>;

export const borderPageSchema = z.object({
  borders: z.array(borderSchema),
  nextCursor: z.string().nullable(),
});
export type BorderPage = z.infer<typeof borderPageSchema>;

const partnerIdSchema = z.uuid('It is not the id of an office. Take one from the list of offices');

const areaEicSchema = z.string().max(40).optional();

export const newBorderSchema = z.strictObject({
  rulebook: z.string().max(40),
  area: z.string().max(40).describe("The area of the caller's own TSO, such as AT"),
  otherArea: z.string().max(40).optional().describe('Needed where the rulebook serves any border'),
  areaEic: areaEicSchema.describe('Needed where Tieline knows no EIC code for the name of the area'),
  otherAreaEic: areaEicSchema,
  partnerId: partnerIdSchema.optional().describe("The office that is the other area's TSO"),
  createsDailyAuctions: z.boolean().optional().describe('Default: yes, if the rulebook has daily auctions'),
});
export type NewBorder = z.infer<typeof newBorderSchema>;

export const borderChangeSchema = z.strictObject({
  partnerId: partnerIdSchema
    .nullable()
    .optional()
    .describe('The office that set the border up names a partner. Only that partner can leave, with null'),
  areaEic: areaEicSchema.describe(
    'Of the area of the office that set the border up. Only that office changes the codes',
  ),
  otherAreaEic: areaEicSchema,
  createsDailyAuctions: z.boolean().optional().describe('For a TSO that holds daily auctions there'),
});
export type BorderChange = z.infer<typeof borderChangeSchema>;
