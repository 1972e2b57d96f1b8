// Starts rmsched's language server, and adds a Solve command that shows the HTML report.
const { execFile } = require('node:child_process');
const fs = require('node:fs/promises');
const os = require('node:os');
const path = require('node:path');
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

let client;

function setting(name) {
  return vscode.workspace.getConfiguration('rmsched').get(name);
}

// Windows runs a .cmd file only through a shell, which would read file names as commands. So there
// Java is started on the jar that lies beside the launcher.
function command(args) {
  const launcher = setting('path');
  if (process.platform !== 'win32') {
    return { command: launcher, args };
  }
  const java = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  return { command: java, args: ['-jar', path.join(path.dirname(launcher), '..', 'lib', 'rmsched.jar'), ...args] };
}

// Resolves to what went wrong, or to nothing. Cancelling is Ctrl-C, which keeps the best schedule so far.
function run(args, cancellation) {
  return new Promise((resolve) => {
    const call = command(args);
    const child = execFile(call.command, call.args, { maxBuffer: Infinity }, (error, _out, errors) => {
      if (error?.code === 'ENOENT') {
        resolve(`${call.command} was not found. Set rmsched.path to the launcher.`);
      } else {
        resolve(error ? errors.trim() || error.message : '');
      }
    });
    cancellation.onCancellationRequested(() => child.kill());
  });
}

async function solve() {
  const document = vscode.window.activeTextEditor?.document;
  if (document?.languageId !== 'rms' || document.isUntitled) {
    vscode.window.showInformationMessage('Open a saved .rms model first.');
    return;
  }
  if (document.isDirty && !(await document.save())) {
    return;
  }
  const name = path.basename(document.fileName);
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'rmsched-'));
  try {
    const report = path.join(folder, 'plan.html');
    const args = ['solve', document.fileName, '--time-limit', String(setting('timeLimit')), '--report', report];
    const trouble = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: `Solving ${name}`, cancellable: true },
      (_progress, cancellation) => run(args, cancellation),
    );
    if (trouble) {
      vscode.window.showErrorMessage(trouble.split('\n').slice(0, 3).join(' '));
    } else {
      const panel = vscode.window.createWebviewPanel('rmsched.plan', `Plan: ${name}`, vscode.ViewColumn.Beside, {});
      panel.webview.html = await fs.readFile(report, 'utf8');
    }
  } finally {
    await fs.rm(folder, { recursive: true, force: true });
  }
}

exports.activate = async (context) => {
  context.subscriptions.push(vscode.commands.registerCommand('rmsched.solve', solve));
  client = new LanguageClient('rmsched', 'rmsched', command(['lsp']), { documentSelector: [{ language: 'rms' }] });
  await client.start();
};

exports.deactivate = () => client?.stop();
