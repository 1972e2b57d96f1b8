// Starts rmsched's language server, and adds a Solve command that shows the HTML report.
const { execFile } = require('node:child_process');
const fs = require('node:fs/promises');
const os = require('node:os');
const path = require('node:path');
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');

const SHOWN_LINES = 3;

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
  const jar = path.join(path.dirname(launcher), '..', 'lib', 'rmsched.jar');
  const options = (process.env.JAVA_OPTS ?? '').match(/(?:[^\s"]|"[^"]*")+/g) ?? [];
  const given = options.map((option) => option.replaceAll('"', ''));
  return { command: java, args: ['-XX:MaxRAMPercentage=50', ...given, '-jar', jar, ...args] };
}

// The errors in a model, or else what the command itself said. A model's notes and warnings are left out.
function reason(errors) {
  const lines = errors.split(/\r?\n/).filter((line) => line.trim());
  const faults = lines.filter((line) => line.includes(': error: '));
  const own = lines.filter((line) => line.startsWith('rmsched: '));
  const shown = faults.length ? faults.slice(0, SHOWN_LINES) : (own.length ? own : lines).slice(-SHOWN_LINES);
  // A notification shows one short line until it is opened, so the reason comes as early as it can.
  return shown.map((line) => line.replace(/^rmsched: (note: )?|^.*[\\/](?=[^\\/]*:\d+:\d+: error: )/, '')).join(' ');
}

// Resolves to what went wrong, or to nothing. Cancelling ends the command's input, which keeps the best
// schedule so far. A signal would not on Windows.
function run(args, cancellation) {
  return new Promise((resolve) => {
    const call = command(args);
    const child = execFile(call.command, call.args, { maxBuffer: Infinity }, (error, _out, errors) => {
      if (error?.code === 'ENOENT') {
        resolve(`${call.command} was not found. Set rmsched.path to the launcher.`);
      } else {
        resolve(error ? reason(errors) || error.message : '');
      }
    });
    cancellation.onCancellationRequested(() => child.stdin.end());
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
    const limit = String(setting('timeLimit'));
    const args = ['solve', document.fileName, '--time-limit', limit, '--report', report, '--stop-with-input'];
    const trouble = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: `Solving ${name}`, cancellable: true },
      (_progress, cancellation) => run(args, cancellation),
    );
    if (trouble) {
      vscode.window.showErrorMessage(trouble);
    } else {
      const panel = vscode.window.createWebviewPanel('rmsched.plan', `Plan: ${name}`, vscode.ViewColumn.Active, {});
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
