import net from 'node:net';

function blockList(family: 'ipv4' | 'ipv6', ranges: string): net.BlockList {
  const list = new net.BlockList();
  for (const range of ranges.trim().split(/\s+/)) {
    const [network = '', bits] = range.split('/');
    list.addSubnet(network, Number(bits), family);
  }
  return list;
}

// IANA's special-purpose ranges, with multicast and what is reserved.
const SPECIAL_V4 = blockList(
  'ipv4',
  `0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24
  192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3`,
);
const GLOBAL_V6 = blockList('ipv6', '2000::/3');
// Among them Teredo and 6to4, which carry an IPv4 address inside.
const SPECIAL_V6 = blockList('ipv6', '2001::/23 2001:db8::/32 2002::/16 3fff::/20');

export function isPublicAddress(address: string): boolean {
  if (net.isIPv4(address)) return !SPECIAL_V4.check(address, 'ipv4');
  return net.isIPv6(address) && GLOBAL_V6.check(address, 'ipv6') && !SPECIAL_V6.check(address, 'ipv6');
}
