import { type Uri, workspace } from 'vscode';

/** The keys of the section that are the extension's own. */
const NOT_FOR_THE_SERVER = ['javaPath', 'trace'];

/**
 * The settings that someone has really set. VS Code fills in the defaults of the others, and those
 * would override the user's own oiko/config.json.
 */
export function serverSettings(scope?: Uri): Record<string, unknown> {
  const section = workspace.getConfiguration('oiko', scope);
  const isSet = (key: string): boolean => {
    const values = section.inspect(key);
    return (values?.workspaceFolderValue ?? values?.workspaceValue ?? values?.globalValue) !== undefined;
  };
  const keys = Object.keys(section).filter((key) => !NOT_FOR_THE_SERVER.includes(key) && isSet(key));
  return Object.fromEntries(keys.map((key) => [key, section.get(key)]));
}

/** The Java that the settings name, or "". An untrusted workspace has no say in it. */
export function javaSetting(): string {
  const values = workspace.getConfiguration('oiko').inspect<string>('javaPath');
  return (workspace.isTrusted ? values?.workspaceValue : undefined) ?? values?.globalValue ?? '';
}
