import { type Disposable, StatusBarAlignment, ThemeColor, window } from 'vscode';

const LOOKS = {
  starting: { icon: 'loading~spin', tooltip: 'oiko is starting', command: 'oiko.showLog' },
  running: { icon: 'check', tooltip: 'oiko is checking; click to check the whole workspace', command: 'oiko.checkWorkspace' },
  stopped: { icon: 'error', tooltip: 'oiko is not running; click to start it', command: 'oiko.restart' },
};

/** The item in the status bar. */
export class Status implements Disposable {
  private readonly item = window.createStatusBarItem('oiko', StatusBarAlignment.Right);

  show(state: keyof typeof LOOKS): void {
    const { icon, tooltip, command } = LOOKS[state];
    this.item.name = 'oiko';
    this.item.text = `$(${icon}) oiko`;
    this.item.tooltip = tooltip;
    this.item.command = command;
    this.item.backgroundColor = state === 'stopped' ? new ThemeColor('statusBarItem.errorBackground') : undefined;
    this.item.show();
  }

  dispose(): void {
    this.item.dispose();
  }
}
