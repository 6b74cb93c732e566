import { expect, onTestFinished, test, vi } from 'vitest';
import { repeat } from './repeat';

test('runs never overlap, and stopping waits for the last', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const steps: string[] = [];
  const stop = repeat(100, async () => {
    steps.push('begun');
    await new Promise((resolve) => setTimeout(resolve, 250));
    steps.push('ended');
  });

  // The runs are from 100 to 350, and from 450 to 700.
  await vi.advanceTimersByTimeAsync(449);
  expect(steps).toEqual(['begun', 'ended']);
  await vi.advanceTimersByTimeAsync(1);
  void stop().then(() => steps.push('stopped'));
  await vi.advanceTimersByTimeAsync(1000);
  expect(steps).toEqual(['begun', 'ended', 'begun', 'ended', 'stopped']);
});
