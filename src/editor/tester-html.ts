import * as vscode from 'vscode';

/** The page loads its own script and style sheet, starts its worker from a blob, and can reach nothing else. */
export function testerHtml(webview: vscode.Webview, assets: vscode.Uri): string {
  const nonce = crypto.randomUUID();
  const asset = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(assets, name)).toString();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource} 'nonce-${nonce}'`,
    'worker-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Regex Tester</title>
    <link rel="stylesheet" href="${asset('page.css')}">
    <script nonce="${nonce}" src="${asset('page.js')}" defer></script>
  </head>
  <body></body>
</html>`;
}
