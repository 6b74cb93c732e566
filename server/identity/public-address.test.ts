import { expect, test } from 'vitest';
import { isPublicAddress } from './public-address';

// Only text is judged here: nothing is contacted.
test('an address is public only outside the special ranges, however it is written', () => {
  const special =
    `0.0.0.0 10.255.255.255 100.64.0.1 127.0.0.2 169.254.0.1 172.16.0.1 172.31.255.255 192.168.1.1
    224.0.0.1 255.255.255.255 :: ::1 ::ffff:10.0.0.1 ::ffff:7f00:1 64:ff9b::a00:1 fd00::1 fe80::1 ff02::1
    2002:a00:1::1 2001::1 localhost`.split(/\s+/);
  expect(special.filter(isPublicAddress)).toEqual([]);
  const beside = ['9.255.255.255', '11.0.0.0', '100.128.0.0', '172.15.255.255', '172.32.0.0', '2a00::1'];
  expect(beside.filter(isPublicAddress)).toEqual(beside);
});
