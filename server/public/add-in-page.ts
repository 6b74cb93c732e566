import { html } from './html';
import type { Page } from './layout';

export function addInPage(address: string): Page {
  return {
    title: 'Get the add-in',
    body: html`<p>
        Bids are prepared and submitted in a workbook. You need an account: the auction office invites your
        company's administrator, who invites everyone else.
      </p>
      <h2>In your browser</h2>
      <p>The same pane, sheets and cell functions, with nothing to install.</p>
      <p><a class="button" href="/workbook">Open the workbook</a></p>
      <h2>In Excel</h2>
      <p>It needs Microsoft 365 on Windows, Mac or the web, or Excel 2021 or later.</p>
      ${!address.startsWith('https:') && html`<p class="notice alert">Excel loads add-ins over HTTPS only, and this server's address is ${address}.</p>`}
      <ol>
        <li>
          <a href="/manifest.xml" download="tieline-manifest.xml">Download the manifest</a>, which holds this
          server's address.
        </li>
        <li>
          Give it to your Microsoft 365 administrator, who uploads it under
          <strong>Settings &gt; Integrated apps</strong>. Or add it yourself in Excel on the web, under
          <strong>Home &gt; Add-ins &gt; More Settings &gt; Upload My Add-in</strong>.
        </li>
        <li>In Excel, choose <strong>Home &gt; Auctions</strong> and sign in.</li>
      </ol>
      <h2>From your own program</h2>
      <p>
        Create an API key in the pane. <a href="/openapi.json">The OpenAPI document</a> describes every route.
      </p>`,
  };
}
