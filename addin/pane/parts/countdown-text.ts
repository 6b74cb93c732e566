const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** `2 d 03:04:05`, or `03:04:05`. */
export function countdownText(leftMs: number): string {
  const seconds = Math.max(0, Math.floor(leftMs / 1000));
  const days = Math.floor(seconds / 86_400);
  const clock = [Math.floor(seconds / 3600) % 24, Math.floor(seconds / 60) % 60, seconds % 60]
    .map(twoDigits)
    .join(':');
  return days > 0 ? `${days} d ${clock}` : clock;
}
