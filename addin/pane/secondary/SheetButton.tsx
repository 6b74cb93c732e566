import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Register } from '../../sheets/parts/registers';
import { useConnection, useWorkspace } from '../context';
import { ButtonRow } from '../parts/Layout';
import { ErrorNotice } from '../parts/Notice';
import { SmallButton } from '../parts/SmallButton';

interface Props {
  readonly sheetKey: string;
  readonly register: (now: number) => Register | Promise<Register>;
  readonly children: string;
}

export function SheetButton({ sheetKey, register, children }: Props): ReactElement {
  const { clock } = useConnection();
  const { desk } = useWorkspace();
  const open = useMutation({
    mutationFn: async () => desk.registers.open(sheetKey, await register(clock.now())),
  });
  return (
    <>
      <ButtonRow>
        <SmallButton onClick={() => open.mutate()}>{children}</SmallButton>
      </ButtonRow>
      <ErrorNotice error={open.error} />
    </>
  );
}
