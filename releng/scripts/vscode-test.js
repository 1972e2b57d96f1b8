// Runs the VS Code extension against a stand-in for the editor's API, with the real launcher.
const assert = require('node:assert');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const Module = require('node:module');
const os = require('node:os');
const path = require('node:path');

const root = path.join(__dirname, '..', '..');
const launcher = path.join(root, 'rmsched');
const editor = { errors: [], panel: { webview: {} } };

const standIns = {
  vscode: {
    ProgressLocation: {},
    ViewColumn: {},
    commands: { registerCommand: (_name, command) => (editor.solve = command) },
    workspace: { getConfiguration: () => new Map([['path', launcher], ['timeLimit', 9999]]) },
    window: {
      showErrorMessage: (message) => editor.errors.push(message),
      createWebviewPanel: () => editor.panel,
      withProgress: (_options, task) => task({}, { onCancellationRequested: (cancel) => editor.cancelling(cancel) }),
    },
  },
  'vscode-languageclient/node': {
    LanguageClient: class {
      constructor(_id, _name, server) {
        editor.server = server;
      }

      start() {}
    },
  },
};
const load = Module._load;
Module._load = (name, ...rest) => standIns[name] ?? load(name, ...rest);
const extension = require(path.join(root, 'editors', 'vscode', 'extension.js'));

async function solve(folder, text, cancelling = () => {}) {
  const fileName = path.join(folder, 'a model.rms');
  fs.writeFileSync(fileName, text);
  standIns.vscode.window.activeTextEditor = { document: { languageId: 'rms', fileName } };
  editor.cancelling = cancelling;
  await editor.solve();
}

async function test(folder) {
  await extension.activate({ subscriptions: [] });

  const large = execFileSync(launcher, ['generate', '--machines', '8', '--jobs', '120']);
  await solve(folder, large, (cancel) => setTimeout(cancel, 4000));
  assert.deepStrictEqual(editor.errors, []);
  assert.match(editor.panel.webview.html, /Work lists/, 'Cancel keeps the best schedule');

  await solve(folder, 'machine M { speed 2 }\njob Lid { time 9  lag 1  deadline 1 }');
  assert.match(editor.errors.pop(), /^Lid cannot end.*infeasible/, 'the reason, and not the warning before it');

  await solve(folder, 'machine M {}\njob Lid { time 9  on N }');
  assert.match(editor.errors.pop(), /^[^/]*\.rms:2:\d+: error: There is no machine N/, 'an error, without its folder');

  Object.defineProperty(process, 'platform', { value: 'win32' });
  process.env.JAVA_OPTS = '-Xmx2g "-Dx=a b"';
  await extension.activate({ subscriptions: [] });
  assert.deepStrictEqual(editor.server.args.slice(1, 4), ['-Xmx2g', '-Dx=a b', '-jar']);
  console.log('The VS Code extension works against a stand-in.');
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'rmsched-'));
test(scratch)
  .catch((error) => {
    console.error(error);
    process.exitCode = 1;
  })
  .finally(() => fs.rmSync(scratch, { recursive: true }));
