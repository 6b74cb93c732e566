import type { Context } from '../platform/context';

/** On the first start, admits every participant to every border. */
export async function admitParticipants({ databases: { general } }: Context): Promise<void> {
  const borders = await general.border.findMany();
  const companies = await general.company.findMany({ where: { kind: 'participant' } });
  await general.admission.createMany({
    data: borders.flatMap((border) =>
      companies.map(({ id }) => ({ companyId: id, borderId: border.id, status: 'admitted' as const })),
    ),
    skipDuplicates: true,
  });
}
