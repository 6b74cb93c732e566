/** Has the browser that shows this page save a file of the page's own origin. */
export function downloadHere(url: string, name = ''): void {
  const anchor = Object.assign(document.createElement('a'), { href: url, download: name });
  document.body.append(anchor);
  anchor.click();
  anchor.remove();
}
