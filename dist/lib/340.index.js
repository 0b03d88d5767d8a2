export const id = 340;
export const ids = [340];
export const modules = {

/***/ 9340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./src/base/assets.ts
var assets = __webpack_require__(128);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(6155);
// EXTERNAL MODULE: ./src/project/project.ts + 11 modules
var project_project = __webpack_require__(1930);
// EXTERNAL MODULE: ./src/rules/index.ts + 8 modules
var rules = __webpack_require__(8845);
// EXTERNAL MODULE: ./src/analysis/reporting.ts
var reporting = __webpack_require__(8924);
// EXTERNAL MODULE: ./src/analysis/setting.ts + 6 modules
var analysis_setting = __webpack_require__(9586);
;// CONCATENATED MODULE: ./src/analysis/check.ts





/** Every finding of one snapshot, old ones too. */
async function check(snapshot, options = {}) {
    const setting = await (0,analysis_setting/* settingFor */.y)(snapshot, undefined, options);
    await snapshot.load();
    const project = new project_project/* Project */.M(snapshot, setting);
    await (0,reporting/* readAll */.yw)(project, setting, options);
    const { paths } = project.files;
    const problems = await (0,lazy/* whenLoaded */.Id)(() => (0,rules/* findProblems */.o6)(project, (0,rules/* subjectsIn */.$c)(project, paths.filter((path) => (0,reporting/* isReported */.Ob)(options, path)))));
    const findings = await (0,reporting/* judgeAll */.Ty)(project, problems, options);
    return (0,reporting/* reportOf */.EI)({
        base: null,
        head: snapshot.commit,
        findings,
        fixed: [],
        skipped: (0,reporting/* skippedIn */.ct)(project, paths),
        files: paths.length,
        changedFiles: 0,
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/snapshot/repository.ts
var snapshot_repository = __webpack_require__(5934);
// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/snapshot/blobs.ts
var blobs = __webpack_require__(8372);
// EXTERNAL MODULE: ./src/snapshot/decode.ts
var decode = __webpack_require__(2076);
// EXTERNAL MODULE: ./src/snapshot/git.ts
var snapshot_git = __webpack_require__(9483);
// EXTERNAL MODULE: ./src/snapshot/snapshot.ts
var snapshot_snapshot = __webpack_require__(4330);
;// CONCATENATED MODULE: ./src/snapshot/working-tree.ts










/** Tracked files as they are on disk, and untracked ones that git does not ignore. */
async function snapshotOfWorkingTree(repository) {
    const { root, git } = repository;
    if (!root)
        throw new errors/* LimeError */.Yk('This repository is bare, so it has no working tree. Use `lime diff` with --head.');
    const [snapshot, differing] = await Promise.all([
        snapshotOfIndex(repository),
        git.run(['ls-files', '-z', '--modified', '--others', '--exclude-standard', '--exclude=node_modules']),
    ]);
    for (const path of (0,snapshot_git/* splitRecords */.D)(differing))
        addFromDisk(snapshot, root, path);
    return snapshot;
}
async function snapshotOfIndex({ git, blobs }) {
    const snapshot = new snapshot_snapshot/* Snapshot */.F(null, blobs);
    for (const record of (0,snapshot_git/* splitRecords */.D)(await git.run(['ls-files', '-z', '--stage']))) {
        const tab = record.indexOf('\t');
        snapshot.addGitEntry(record.slice(0, 6), record.slice(7, tab - 2), record.slice(tab + 1));
    }
    return snapshot;
}
/** A folder outside git. Its `.gitignore` files still count. */
function snapshotOfFolder(root) {
    const snapshot = new snapshot_snapshot/* Snapshot */.F(null, new blobs/* Blobs */.B());
    const visit = (folder, inherited) => {
        const entries = (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, folder), { withFileTypes: true });
        const filters = [...inherited];
        if (entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
            const text = (0,decode/* decode */.D4)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, folder, '.gitignore')));
            filters.push({ prefix: folder && `${folder}/`, rules: ignore_default()({ ignorecase: false }).add(text) });
        }
        for (const entry of entries) {
            if (entry.name === '.git' || entry.name === 'node_modules')
                continue;
            const path = (0,paths/* join */.fj)(folder, entry.name);
            const asked = entry.isDirectory() ? `${path}/` : path;
            const verdicts = filters.map(({ prefix, rules }) => rules.test(asked.slice(prefix.length)));
            if (verdicts.findLast((verdict) => verdict.ignored || verdict.unignored)?.ignored)
                continue;
            if (entry.isDirectory())
                visit(path, filters);
            else
                addFromDisk(snapshot, root, path);
        }
    };
    visit('', []);
    return snapshot;
}
function addFromDisk(snapshot, root, path) {
    snapshot.files.delete(path);
    try {
        const file = (0,external_node_path_.join)(root, path);
        const stats = (0,external_node_fs_.lstatSync)(file);
        if (stats.isSymbolicLink())
            snapshot.links.set(path, 'symlink');
        if (!stats.isFile() || !(0,snapshot_snapshot/* isReadable */.h)(path))
            return;
        snapshot.files.set(path, snapshot.blobs.add(stats.size > limits/* LIMITS */.b.readBytes ? blobs/* TOO_LARGE */.P : (0,external_node_fs_.readFileSync)(file)));
    }
    catch (error) {
        const { code } = error;
        const isDeleted = code === 'ENOENT' || code === 'ENOTDIR';
        if (!isDeleted)
            snapshot.files.set(path, snapshot.blobs.add({ reason: `it could not be opened (${code})` }));
    }
}

;// CONCATENATED MODULE: ./src/snapshot/workspace.ts






async function openWorkspace(cwd) {
    const folder = (0,snapshot_repository/* requireFolder */.O)(cwd);
    const repository = await snapshot_repository/* Repository */.L.find(folder);
    // A folder that git ignores, such as a build or a package, is no part of the repository around it.
    const isIgnored = repository?.root && repository.root !== folder && (await repository.git.ask(['check-ignore', '--', folder]));
    if (!repository || isIgnored)
        return { root: folder, repository: undefined, snapshot: async () => snapshotOfFolder(folder) };
    return { root: repository.root ?? folder, repository, snapshot: () => snapshotOfWorkingTree(repository) };
}
/** A path as the user typed it in `cwd`, as a path from the root. */
function pathFromRoot(root, cwd, typed) {
    const absolute = (0,external_node_path_.resolve)(cwd, typed);
    if (!(0,external_node_fs_.existsSync)(absolute))
        throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(typed)} does not exist. Name a file or folder of the project.`);
    const path = (0,external_node_path_.relative)(root, (0,external_node_fs_.realpathSync)(absolute));
    if (path.split(external_node_path_.sep)[0] !== '..' && !(0,external_node_path_.isAbsolute)(path))
        return path.split(external_node_path_.sep).join('/');
    throw new errors/* LimeError */.Yk(`${(0,base_text/* code */.aY)(typed)} is outside the project in ${(0,base_text/* code */.aY)(root)}. Use --cwd to work on another project.`);
}

// EXTERNAL MODULE: ./src/base/report.ts
var base_report = __webpack_require__(2787);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(4285);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/cli/output.ts



const REPORT_FLAGS = {
    format: { value: 'FORMAT', help: 'How to print the report', choices: ['text', 'json', 'markdown'] },
    'fail-on': { value: 'LEVEL', help: 'What makes the exit code 1', choices: base_report/* FAIL_ON */.d$ },
    config: { value: 'FILE', help: "The config file, from the repository's root (default: lime.config.json)" },
    notices: { help: 'Show notices in text output too' },
};
const CLEAR_LINE = '\r\u001B[K';
const PROGRESS_INTERVAL = 100;
function useColor() {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR)
        return false;
    return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb';
}
/** Runs work with a line of progress, on a terminal only. */
async function withProgress(work) {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb')
        return work(undefined);
    let shownAt = 0;
    process.stderr.write('Reading files…');
    try {
        return await work((done, total) => {
            if (performance.now() - shownAt < PROGRESS_INTERVAL)
                return;
            shownAt = performance.now();
            process.stderr.write(`${CLEAR_LINE}Reading files… ${done}/${total}`);
        });
    }
    finally {
        process.stderr.write(CLEAR_LINE);
    }
}
/** Prints a report, and gives the exit code that it calls for. */
function printReport(report, head, { flags, switches }) {
    const sourceLine = (file, line) => head.lines(file).textOf(line);
    const renderers = {
        text: () => (0,report_text/* renderText */.S)(report, { color: useColor(), notices: switches.has('notices'), sourceLine }),
        json: () => `${JSON.stringify(report, null, 2)}\n`,
        markdown: () => (0,markdown/* renderMarkdown */.G)(report),
    };
    process.stdout.write(renderers[flags.format ?? 'text']());
    return (0,base_report/* fails */.c6)(report, (flags['fail-on'] ?? 'error')) ? 1 : 0;
}

;// CONCATENATED MODULE: ./src/cli/check.ts



const checkCommand = {
    name: 'check',
    summary: 'Report every finding in the working tree, old ones too',
    positionals: '[PATH...]',
    flags: REPORT_FLAGS,
    examples: [
        ['lime check', 'The whole project'],
        ['lime check src/styles', 'Findings in one folder; uses count from everywhere'],
    ],
    async run(args) {
        const workspace = await openWorkspace(args.cwd);
        const { root } = workspace;
        const paths = args.positionals.map((path) => pathFromRoot(root, args.cwd, path));
        const snapshot = await workspace.snapshot();
        const report = await withProgress((progress) => check(snapshot, { root, paths, config: args.flags.config, progress }));
        return printReport(report, snapshot, args);
    },
};

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./src/cli/command.ts



const COMMON_FLAGS = {
    cwd: { value: 'DIR', help: 'Work in this folder' },
    help: { help: 'Show this help' },
};
function parseArguments(command, args) {
    const known = { ...command.flags, ...COMMON_FLAGS };
    const options = Object.fromEntries(Object.entries(known).map(([name, flag]) => [name, { type: flag.value ? 'string' : 'boolean' }]));
    const { tokens } = (0,external_node_util_.parseArgs)({
        args,
        options: { ...options, help: { type: 'boolean', short: 'h' } },
        strict: false,
        tokens: true,
    });
    const parsed = { flags: {}, switches: new Set(), positionals: [], cwd: '.' };
    const reject = (problem) => new errors/* LimeError */.Yk(`${problem} See \`lime ${command.name} --help\`.`);
    for (const token of tokens) {
        if (token.kind === 'positional' && !command.positionals)
            throw reject(`Unexpected argument ${(0,base_text/* code */.aY)(token.value)}.`);
        if (token.kind === 'positional')
            parsed.positionals.push(token.value);
        if (token.kind !== 'option')
            continue;
        const { name, value } = token;
        const flag = Object.hasOwn(known, name) ? known[name] : undefined;
        if (!flag)
            throw reject(`Unknown option ${(0,base_text/* code */.aY)(token.rawName)}. Did you mean \`--${(0,base_text/* nearest */.pA)(name, Object.keys(known))}\`?`);
        if (Boolean(flag.value) !== Boolean(value))
            throw reject(`\`--${name}\` ${flag.value ? 'needs a' : 'takes no'} value.`);
        if (value && flag.choices && !flag.choices.includes(value))
            throw reject(`\`--${name}\` cannot be ${(0,base_text/* code */.aY)(value)}. Use one of: ${flag.choices.join(', ')}.`);
        if (value)
            parsed.flags[name] = value;
        else
            parsed.switches.add(name);
    }
    return { ...parsed, cwd: parsed.flags.cwd ?? '.' };
}
function columns(rows) {
    const width = Math.max(...rows.map(([left]) => left.length));
    return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}
function helpOf(command) {
    const flags = Object.entries({ ...command.flags, ...COMMON_FLAGS }).map(([name, flag]) => [`--${name} ${flag.value ?? ''}`, flag.choices ? `${flag.help}: ${flag.choices.join(', ')}` : flag.help]);
    const usage = ['lime', command.name, command.positionals, '[options]'].filter(Boolean).join(' ');
    return `Usage: ${usage}\n\n${command.summary}.\n\nOptions:\n${columns(flags)}\n\nExamples:\n${columns(command.examples)}\n`;
}

// EXTERNAL MODULE: ./src/analysis/diff.ts + 5 modules
var diff = __webpack_require__(2817);
;// CONCATENATED MODULE: ./src/cli/diff.ts




const diffCommand = {
    name: 'diff',
    summary: 'Report what a change made wrong, from the merge base of two refs',
    flags: {
        base: { value: 'REF', help: 'What the change goes into (default: the default branch)' },
        head: { value: 'REF', help: 'The change (default: the working tree)' },
        ...REPORT_FLAGS,
        full: { help: 'Compare every name, not only those that the change touched: slower, with the same report' },
    },
    examples: [
        ['lime diff', 'Your branch and uncommitted work against the default branch'],
        ['lime diff --base HEAD~1 --head HEAD --format json', 'The last commit, for a script'],
    ],
    async run(args) {
        const { flags, switches } = args;
        const repository = await snapshot_repository/* Repository */.L.open(args.cwd);
        const headCommit = flags.head === undefined ? undefined : await repository.commit(flags.head);
        const baseCommit = await repository.mergeBase(flags.base ?? (await repository.defaultBranch()), flags.head ?? 'HEAD');
        const [base, head] = await Promise.all([
            repository.snapshot(baseCommit),
            headCommit ? repository.snapshot(headCommit) : snapshotOfWorkingTree(repository),
        ]);
        const options = { root: repository.root, config: flags.config, full: switches.has('full') };
        return printReport(await withProgress((progress) => (0,diff/* diff */.U)(base, head, { ...options, progress })), head, args);
    },
};

;// CONCATENATED MODULE: ./src/cli/run.ts






const COMMANDS = [diffCommand, checkCommand];
const overview = () => `Lime finds dead CSS, undefined classes and hardcoded colours.

Usage: lime COMMAND [options]

Commands:
${columns(COMMANDS.map(({ name, summary }) => [name, summary]))}

Examples:
${columns(COMMANDS.map(({ examples }) => examples[0]))}

Run \`lime COMMAND --help\` for its options, and \`lime --version\` for the version.
Exit codes: 0 nothing at or above --fail-on, 1 findings, 2 Lime could not do its job.
`;
function print(text) {
    process.stdout.write(text);
    return 0;
}
async function dispatch(args) {
    // `--cwd` may come before the command, as git's `-C` does.
    const leading = args[0] === '--cwd' ? 2 : args[0]?.startsWith('--cwd=') ? 1 : 0;
    const [name, ...rest] = args.slice(leading);
    if (name === '--version' || name === '-v')
        return print(`${(0,assets/* embedded */.F9)().version}\n`);
    if (name === 'help' && rest[0])
        return dispatch([rest[0], '--help']);
    if (name === '--help' || name === '-h' || name === 'help')
        return print(overview());
    if (name === undefined)
        throw new errors/* LimeError */.Yk(`Name a command.\n\n${overview()}`);
    const command = COMMANDS.find((candidate) => candidate.name === name);
    if (!command) {
        const meant = (0,base_text/* nearest */.pA)(name, COMMANDS.map((candidate) => candidate.name));
        throw new errors/* LimeError */.Yk(`Unknown command ${(0,base_text/* code */.aY)(name)}. Did you mean \`lime ${meant}\`? See \`lime --help\`.`);
    }
    const parsed = parseArguments(command, [...args.slice(0, leading), ...rest]);
    return parsed.switches.has('help') ? print(helpOf(command)) : command.run(parsed);
}
/** Gives the exit code. */
async function run() {
    // A reader such as `head` may close the pipe early.
    process.stdout.on('error', (error) => {
        if (error.code !== 'EPIPE')
            process.exit(2);
    });
    try {
        return await dispatch(process.argv.slice(2));
    }
    catch (error) {
        process.stderr.write(`lime: ${(0,errors/* describeFailure */.Ic)(error)}\n`);
        return 2;
    }
}


/***/ })

};
