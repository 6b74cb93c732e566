import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import { xmlRegisterFsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';

export const outside = (path: string) => new URL(`../../../shared/outside/${path}`, import.meta.url);
export const hasSchemas = existsSync(outside('entsoe-xsd'));

const SCHEMAS: Record<string, string> = {
  'biddocument:7:0': '3-bidDocument_v7_0',
  'biddocument:7:1': '3-bidDocument_v7_1',
  'acknowledgementdocument:8:1': '1-acknowledgement_v8_1',
  'scheduledocument:5:2': '2-schedule_v5_2',
  'allocationresultdocument:7:2': '3-allocation_v7_2',
  'rightsdocument:7:1': '3-rights_v7_1',
  'capacityspecificationdocument:7:2': '3-auctionspecification_v7_2',
  'publicationdocument:7:3': '3-publication_v7_3',
};
const validators = new Map<string, XsdValidator>();

/** Throws unless ENTSO-E's schema accepts it. Without the schemas, it must still be well-formed. */
export function valid(xml: string) {
  const document = XmlDocument.fromString(xml);
  const name = SCHEMAS[/xmlns="[^"]*?451-\d:([^"]+)"/.exec(xml)![1]!]!;
  if (hasSchemas && !validators.has(name)) {
    xmlRegisterFsInputProviders();
    const url = outside(`entsoe-xsd/iec62325-451-${name}.xsd`);
    validators.set(
      name,
      XsdValidator.fromDoc(XmlDocument.fromBuffer(readFileSync(fileURLToPath(url)), { url: url.href })),
    );
  }
  validators.get(name)?.validate(document);
  document.dispose();
  return xml;
}

/** The text of every element of a name, found without the product's reader. */
export const textsOf = (xml: string, name: string) =>
  Array.from(xml.matchAll(new RegExp(`<${name}(?: [^>]*)?>([^<]*)<`, 'g')), (match) => match[1]!);

export const AREAS = { AT: '10YAT-APG------L', CZ: '10YCZ-CEPS-----N', SI: '10YSI-ELES-----O' } as const;

const eic = (name: string, code: string) => `<${name}.mRID codingScheme="A01">${code}</${name}.mRID>`;
const party = (name: string, code: string, role: string) =>
  `${eic(`${name}_MarketParticipant`, code)}<${name}_MarketParticipant.marketRole.type>${role}</${name}_MarketParticipant.marketRole.type>`;

export interface ScheduleSeries {
  from: keyof typeof AREAS;
  to: keyof typeof AREAS;
  contract: string;
  /** By position. A hole leaves the point out. */
  mw: (number | undefined)[];
  resolution?: string;
  curve?: string;
}

interface ScheduleHeading {
  sender: string;
  receiver: string;
  start: string;
  end: string;
  id?: string;
  revision?: number;
}

export function scheduleXml(
  { sender, receiver, start, end, id = 'S1', revision = 1 }: ScheduleHeading,
  ...series: ScheduleSeries[]
) {
  const interval = `<start>${start}</start><end>${end}</end>`;
  const timeSeries = series.map(({ from, to, contract, mw, resolution = 'PT60M', curve = 'A01' }, index) => {
    const points = mw.map((quantity, place) =>
      quantity === undefined
        ? ''
        : `<Point><position>${place + 1}</position><quantity>${quantity}</quantity></Point>`,
    );
    return `<TimeSeries><mRID>T${index + 1}</mRID><version>1</version><businessType>A03</businessType>
      <product>8716867000016</product><objectAggregation>A03</objectAggregation>
      ${eic('in_Domain', AREAS[to])}${eic('out_Domain', AREAS[from])}
      ${eic('in_MarketParticipant', sender)}${eic('out_MarketParticipant', sender)}
      <marketAgreement.type>${contract}</marketAgreement.type>
      <measurement_Unit.name>MAW</measurement_Unit.name><curveType>${curve}</curveType>
      <Period><timeInterval>${interval}</timeInterval><resolution>${resolution}</resolution>${points.join('')}</Period>
    </TimeSeries>`;
  });
  return `<Schedule_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-2:scheduledocument:5:2">
    <mRID>${id}</mRID><revisionNumber>${revision}</revisionNumber><type>A01</type>
    <process.processType>A01</process.processType><process.classificationType>A01</process.classificationType>
    ${party('sender', sender, 'A08')}${party('receiver', receiver, 'A04')}
    <createdDateTime>2027-01-01T00:00:00Z</createdDateTime>
    <schedule_Time_Period.timeInterval>${interval}</schedule_Time_Period.timeInterval>
    ${eic('domain', AREAS.AT)}${timeSeries.join('')}
  </Schedule_MarketDocument>`;
}
