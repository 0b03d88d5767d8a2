const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_assets = require("./assets.js");
const require_sarif = require("./sarif.js");
const require_installed = require("./installed.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_os = require("node:os");
let node_util = require("node:util");
const require_lazy = require("./lazy.js");
// src/store/last-report.ts
const hashOf = (text) => text === void 0 ? "" : require_assets.digest("sha1", text);
var LastReport = class {
	#index;
	#path;
	#inputs;
	#readInstalled;
	#installed = new Map();
	constructor(index, inputs, readInstalled) {
		this.#index = index;
		this.#path = (0, node_path.join)((0, node_path.dirname)(index), "last-report");
		this.#inputs = inputs;
		this.#readInstalled = readInstalled;
	}
	readInstalled = (path) => {
		const text = this.#readInstalled(path);
		this.#installed.set(path, hashOf(text));
		return text;
	};
	recall() {
		try {
			const [seal, json = ""] = (0, node_fs.readFileSync)(this.#path, "utf8").split("\n");
			if (seal !== this.#sealOf(json)) return void 0;
			const { report, installed } = JSON.parse(json);
			return installed.every(([path, hash]) => hashOf(this.#readInstalled(path)) === hash) ? report : void 0;
		} catch {
			return;
		}
	}
	keep(report) {
		const json = JSON.stringify({
			report,
			installed: [...this.#installed]
		});
		const draft = `${this.#path}-${crypto.randomUUID()}.tmp`;
		try {
			(0, node_fs.writeFileSync)(draft, `${this.#sealOf(json)}\n${json}`);
			(0, node_fs.renameSync)(draft, this.#path);
		} catch {}
	}
	#sealOf(json) {
		const { size, mtimeMs } = (0, node_fs.statSync)(this.#index);
		return require_assets.digest("sha1", `${size} ${mtimeMs} `, this.#inputs, json);
	}
};
// src/analysis/check-again.ts
async function checkUnlessUnchanged(snapshot, options) {
	const { index, full, config, paths, root } = options;
	const inputs = () => JSON.stringify([
		require_assets.embedded().analyzer,
		config,
		paths,
		[...snapshot.files],
		[...snapshot.links]
	]);
	const last = index === void 0 || full ? void 0 : new LastReport(index, inputs(), require_installed.installedReader(root));
	const recalled = last && await require_sarif.timed("look for the last report", () => last.recall());
	if (recalled) {
		require_sarif.tally("reports reused");
		return recalled;
	}
	const { check } = await require_sarif.warmUp([snapshot], [...snapshot.files.keys()], options, () => Promise.resolve().then(() => require("./check.js")));
	const report = await check(snapshot, {
		...options,
		readInstalled: last?.readInstalled
	});
	if (!report.skipped.some(({ reason }) => require_assets.isPassing(reason))) last?.keep(report);
	return report;
}
// src/store/index-path.ts
function indexPath(root, gitDirectory) {
	if (gitDirectory) return (0, node_path.join)(gitDirectory, "lime", "index.sqlite");
	const cache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || (0, node_path.join)((0, node_os.homedir)(), ".cache");
	return (0, node_path.join)(cache, "lime", require_assets.digest("sha1", root).slice(0, 16), "index.sqlite");
}
// src/cli/analysis-options.ts
const ANALYSIS_FLAGS = {
	config: {
		value: "FILE",
		help: "The config file, from the repository's root (default: lime.config.json)"
	},
	"no-cache": { help: "Use neither the index nor the last report" },
	threads: {
		value: "N",
		help: "Parse on this many threads (default: as many as the work repays)"
	},
	full: { help: "Parse every file and look at every name: slower, with the same result" },
	timings: { help: "Print the time of each stage to standard error" }
};
function optionsOf({ flags, switches }, root, gitDirectory) {
	if (flags.threads && !/^[1-9]\d?$/.test(flags.threads)) throw new require_assets.LimeError(`\`--threads\` cannot be ${require_assets.code(flags.threads)}. Give a number from 1 to 99.`);
	return {
		root,
		config: flags.config,
		full: switches.has("full"),
		threads: flags.threads ? Number(flags.threads) : void 0,
		index: switches.has("no-cache") ? void 0 : indexPath(root ?? "", gitDirectory)
	};
}
// src/cli/output.ts
const REPORT_FLAGS = {
	format: {
		value: "FORMAT",
		help: "How to print the report",
		choices: [
			"text",
			"json",
			"markdown",
			"sarif"
		]
	},
	"fail-on": {
		value: "LEVEL",
		help: "What makes the exit code 1",
		choices: require_sarif.FAIL_ON
	},
	notices: { help: "Show notices in text output too" }
};
const CLEAR_LINE = "\r\x1B[K";
const PROGRESS_INTERVAL = 100;
function useColor() {
	const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
	if (NO_COLOR) return false;
	return FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY === true && TERM !== "dumb";
}
async function withProgress(work) {
	if (!process.stderr.isTTY || process.env.TERM === "dumb") return work(void 0);
	let shownAt = 0;
	process.stderr.write("Reading files…");
	try {
		return await work((done, total) => {
			if (performance.now() - shownAt < PROGRESS_INTERVAL) return;
			shownAt = performance.now();
			process.stderr.write(`${CLEAR_LINE}Reading files… ${done}/${total}`);
		});
	} finally {
		process.stderr.write(CLEAR_LINE);
	}
}
async function printReport(report, head, { flags, switches }) {
	const format = flags.format ?? "text";
	if (format === "text") await head.load(report.findings.map(({ file }) => file));
	const sourceLine = (file, line) => head.lines(file).textOf(line);
	process.stdout.write({
		text: () => require_sarif.renderText(report, {
			color: useColor(),
			notices: switches.has("notices"),
			sourceLine
		}),
		json: () => `${JSON.stringify(report, null, 2)}\n`,
		sarif: () => require_sarif.renderSarif(report, require_assets.embedded().version),
		markdown: () => require_sarif.renderMarkdown(report)
	}[format]());
	return require_sarif.fails(report, flags["fail-on"] ?? "error") ? 1 : 0;
}
// src/snapshot/working-tree.ts
var import_ignore = require_rolldown_runtime.__toESM(require_installed.require_ignore(), 1);
async function snapshotOfWorkingTree(repository) {
	const { root, git } = repository;
	if (!root) throw new require_assets.LimeError("This repository is bare, so it has no working tree. Use `lime diff` with --head.");
	const [snapshot, differing] = await Promise.all([snapshotOfIndex(repository), git.run([
		"ls-files",
		"-z",
		"--modified",
		"--others",
		"--exclude-standard",
		"--exclude=node_modules"
	])]);
	for (const path of require_sarif.splitRecords(differing)) addFromDisk(snapshot, root, path);
	return snapshot;
}
async function snapshotOfIndex({ git, blobs }) {
	const snapshot = new require_sarif.Snapshot(null, blobs);
	for (const record of require_sarif.splitRecords(await git.run([
		"ls-files",
		"-z",
		"--stage"
	]))) {
		const tab = record.indexOf("	");
		snapshot.addGitEntry(record.slice(0, 6), record.slice(7, tab - 2), record.slice(tab + 1));
	}
	return snapshot;
}
async function withTextOnDisk(snapshot, root) {
	const copy = snapshot.with([]);
	for (const path of snapshot.files.keys()) if ((0, node_fs.existsSync)((0, node_path.join)(root, path))) addFromDisk(copy, root, path);
	await copy.load();
	return copy;
}
function snapshotOfFolder(root) {
	const snapshot = new require_sarif.Snapshot(null, new require_sarif.Blobs());
	const visit = (folder, inherited) => {
		const entries = (0, node_fs.readdirSync)((0, node_path.join)(root, folder), { withFileTypes: true });
		const filters = [...inherited];
		if (entries.some((entry) => entry.name === ".gitignore" && entry.isFile())) {
			const text = require_assets.decode((0, node_fs.readFileSync)((0, node_path.join)(root, folder, ".gitignore")));
			filters.push({
				prefix: folder && `${folder}/`,
				rules: (0, import_ignore.default)({ ignorecase: false }).add(text)
			});
		}
		for (const entry of entries) {
			if (entry.name === ".git" || entry.name === "node_modules") continue;
			const path = require_assets.join(folder, entry.name);
			const asked = entry.isDirectory() ? `${path}/` : path;
			if (filters.map(({ prefix, rules }) => rules.test(asked.slice(prefix.length))).findLast((verdict) => verdict.ignored || verdict.unignored)?.ignored) continue;
			if (entry.isDirectory()) visit(path, filters);
			else addFromDisk(snapshot, root, path);
		}
	};
	visit("", []);
	return snapshot;
}
function addFromDisk(snapshot, root, path) {
	snapshot.files.delete(path);
	try {
		const file = (0, node_path.join)(root, path);
		const stats = (0, node_fs.lstatSync)(file);
		if (stats.isSymbolicLink()) snapshot.links.set(path, "symlink");
		if (!stats.isFile() || !require_sarif.isReadable(path)) return;
		snapshot.files.set(path, snapshot.blobs.add(stats.size > require_assets.LIMITS.readBytes ? require_sarif.TOO_LARGE : (0, node_fs.readFileSync)(file)));
	} catch (error) {
		const { code } = error;
		if (!(code === "ENOENT" || code === "ENOTDIR")) snapshot.files.set(path, snapshot.blobs.add({ reason: `it could not be opened (${code})` }));
	}
}
// src/snapshot/workspace.ts
async function openWorkspace(cwd) {
	const folder = require_sarif.requireFolder(cwd);
	const repository = await require_sarif.Repository.find(folder);
	const isIgnored = repository?.root && repository.root !== folder && await repository.git.ask([
		"check-ignore",
		"--",
		folder
	]);
	if (!repository || isIgnored) return {
		root: folder,
		repository: void 0,
		snapshot: async () => snapshotOfFolder(folder)
	};
	return {
		root: repository.root ?? folder,
		repository,
		snapshot: () => snapshotOfWorkingTree(repository)
	};
}
function pathFromRoot(root, cwd, typed) {
	const absolute = (0, node_path.resolve)(cwd, typed);
	if (!(0, node_fs.existsSync)(absolute)) throw new require_assets.LimeError(`${require_assets.code(typed)} does not exist. Name a file or folder of the project.`);
	const path = (0, node_path.relative)(root, (0, node_fs.realpathSync)(absolute));
	if (path.split(node_path.sep)[0] !== ".." && !(0, node_path.isAbsolute)(path)) return path.split(node_path.sep).join("/");
	throw new require_assets.LimeError(`${require_assets.code(typed)} is outside the project in ${require_assets.code(root)}. Use --cwd to work on another project.`);
}
// src/cli/sides.ts
function openProject(args, typedPaths = []) {
	return require_sarif.timed("list files", async () => {
		const workspace = await openWorkspace(args.cwd);
		const { root, repository } = workspace;
		const paths = typedPaths.map((path) => pathFromRoot(root, args.cwd, path));
		return {
			root,
			snapshot: await workspace.snapshot(),
			options: {
				...optionsOf(args, root, repository?.gitDirectory),
				paths
			}
		};
	});
}
function openChange(args) {
	return require_sarif.timed("list files", async () => {
		const { base: baseRef, head: headRef } = args.flags;
		const isStaged = args.switches.has("staged");
		if (isStaged && headRef) throw new require_assets.LimeError("`--staged` and `--head` both name the head. Give one of them.");
		const range = baseRef ? await require_sarif.Repository.withRange(args.cwd, baseRef, headRef ?? "HEAD") : void 0;
		const repository = range?.repository ?? await require_sarif.Repository.open(args.cwd);
		const openHead = async () => headRef ? repository.snapshot(range?.head ?? await repository.commit(headRef)) : isStaged ? snapshotOfIndex(repository) : snapshotOfWorkingTree(repository);
		const openBase = async () => {
			if (!isStaged || baseRef) return repository.snapshot(range?.base ?? await repository.mergeBase(baseRef ?? await repository.defaultBranch(), headRef ?? "HEAD"));
			const last = await repository.findCommit("HEAD");
			return last ? repository.snapshot(last) : new require_sarif.Snapshot("", repository.blobs);
		};
		const [base, head] = await Promise.all([openBase(), openHead()]);
		const options = optionsOf(args, repository.root, repository.gitDirectory);
		return {
			base,
			head,
			options: !headRef || options.index !== void 0 && (0, node_fs.existsSync)(options.index) ? options : {
				...options,
				index: void 0
			}
		};
	});
}
// src/cli/check.ts
const checkCommand = {
	name: "check",
	summary: "Report every finding in the working tree, old ones too",
	positionals: "[PATH...]",
	flags: {
		...REPORT_FLAGS,
		...ANALYSIS_FLAGS
	},
	examples: [["lime check", "The whole project"], ["lime check src/styles", "Findings in one folder; uses count from everywhere"]],
	async run(args) {
		const { snapshot, options } = await openProject(args, args.positionals);
		return printReport(await withProgress((progress) => checkUnlessUnchanged(snapshot, {
			...options,
			progress
		})), snapshot, args);
	}
};
// src/cli/command.ts
const COMMON_FLAGS = {
	cwd: {
		value: "DIR",
		help: "Work in this folder"
	},
	help: { help: "Show this help" }
};
function parseArguments(command, args) {
	const known = {
		...command.flags,
		...COMMON_FLAGS
	};
	const options = Object.fromEntries(Object.entries(known).map(([name, flag]) => [name, { type: flag.value ? "string" : "boolean" }]));
	const { tokens } = (0, node_util.parseArgs)({
		args,
		options: {
			...options,
			help: {
				type: "boolean",
				short: "h"
			}
		},
		strict: false,
		tokens: true
	});
	const parsed = {
		flags: {},
		switches: new Set(),
		positionals: [],
		cwd: "."
	};
	const reject = (problem) => new require_assets.LimeError(`${problem} See \`lime ${command.name} --help\`.`);
	for (const token of tokens) {
		if (token.kind === "positional" && !command.positionals) throw reject(`Unexpected argument ${require_assets.code(token.value)}.`);
		if (token.kind === "positional") parsed.positionals.push(token.value);
		if (token.kind !== "option") continue;
		const { name, value } = token;
		const flag = Object.hasOwn(known, name) ? known[name] : void 0;
		if (!flag && command.takesCustomProperty && token.rawName.startsWith("--")) {
			parsed.positionals.push(token.rawName);
			continue;
		}
		if (!flag) throw reject(`Unknown option ${require_assets.code(token.rawName)}. Did you mean \`--${require_assets.nearest(name, Object.keys(known))}\`?`);
		if (Boolean(flag.value) !== Boolean(value)) throw reject(`\`--${name}\` ${flag.value ? "needs a" : "takes no"} value.`);
		if (value && flag.choices && !flag.choices.includes(value)) throw reject(`\`--${name}\` cannot be ${require_assets.code(value)}. Use one of: ${flag.choices.join(", ")}.`);
		if (value) parsed.flags[name] = value;
		else parsed.switches.add(name);
	}
	return {
		...parsed,
		cwd: parsed.flags.cwd ?? "."
	};
}
function columns(rows) {
	const width = Math.max(...rows.map(([left]) => left.length));
	return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}
function helpOf(command) {
	const flags = Object.entries({
		...command.flags,
		...COMMON_FLAGS
	}).map(([name, flag]) => [`--${name} ${flag.value ?? ""}`, flag.choices ? `${flag.help}: ${flag.choices.join(", ")}` : flag.help]);
	return `Usage: ${[
		"lime",
		command.name,
		command.positionals,
		"[options]"
	].filter(Boolean).join(" ")}\n\n${command.summary}.\n\nOptions:\n${columns(flags)}\n\nExamples:\n${columns(command.examples)}\n`;
}
// src/cli/diff.ts
const diffCommand = {
	name: "diff",
	summary: "Report what a change made wrong, from the merge base of two refs",
	flags: {
		base: {
			value: "REF",
			help: "What the change goes into (default: the default branch)"
		},
		head: {
			value: "REF",
			help: "The change (default: the working tree)"
		},
		staged: { help: "Compare what is staged with the last commit" },
		...REPORT_FLAGS,
		...ANALYSIS_FLAGS
	},
	examples: [
		["lime diff", "Your branch and uncommitted work against the default branch"],
		["lime diff --staged", "In a pre-commit hook"],
		["lime diff --base HEAD~1 --head HEAD --format json", "The last commit, for a script"]
	],
	async run(args) {
		const { base, head, options } = await openChange(args);
		const reach = args.flags.format === "markdown";
		return printReport(await withProgress((progress) => require_sarif.diff(base, head, {
			...options,
			reach,
			progress
		})), head, args);
	}
};
// src/snapshot/rewrite.ts
const CHANGED = "it changed while Lime was working";
function encodeLike(original, text) {
	const encoding = require_assets.detectEncoding(original);
	const encode = (part) => encoding === "utf16be" ? Buffer.from(part, "utf16le").swap16() : Buffer.from(part, encoding);
	return Buffer.concat([original.subarray(0, Math.max(0, original.length - encode(require_assets.decode(original)).length)), encode(text)]);
}
function prepareRewrite(root, path, from, to) {
	const file = (0, node_path.join)(root, path);
	if (!(0, node_fs.lstatSync)(file, { throwIfNoEntry: false })?.isFile()) return { reason: "it is not a file in the working tree" };
	const before = (0, node_fs.readFileSync)(file);
	if (require_assets.decode(before) !== from) return { reason: CHANGED };
	const after = encodeLike(before, to);
	return encodeLike(before, from).equals(before) && require_assets.decode(after) === to ? {
		path,
		before,
		after
	} : { reason: "its encoding would not survive" };
}
function applyRewrite(root, { path, before, after }) {
	const file = (0, node_path.join)(root, path);
	const temporary = (0, node_path.join)((0, node_path.dirname)(file), `.lime-${crypto.randomUUID()}.tmp`);
	try {
		(0, node_fs.writeFileSync)(temporary, after, {
			flag: "wx",
			flush: true
		});
		(0, node_fs.chmodSync)(temporary, (0, node_fs.lstatSync)(file).mode);
		if (!(0, node_fs.readFileSync)(file).equals(before)) return CHANGED;
		(0, node_fs.renameSync)(temporary, file);
		return;
	} catch (error) {
		return require_assets.messageOf(error);
	} finally {
		(0, node_fs.rmSync)(temporary, { force: true });
	}
}
// src/cli/fix.ts
const fixCommand = {
	name: "fix",
	summary: "Delete the CSS that is provably dead, and swap colours for equal tokens",
	flags: {
		all: { help: "Fix the whole project, not only the current change" },
		unsafe: { help: "Also delete dead CSS that markup which Lime cannot see may use" },
		"dry-run": { help: "Write nothing, and print a patch for `git apply`" },
		base: {
			value: "REF",
			help: "What the change goes into (default: the default branch)"
		},
		...ANALYSIS_FLAGS
	},
	examples: [
		["lime fix", "Mend what your change left behind"],
		["lime fix --all --dry-run", "See a clean-up of the whole project first"],
		["lime fix --all --unsafe", "Delete all that looks dead, and then check the pages yourself"]
	],
	async run(args) {
		const [{ planFix }, { renderPatch }, { describeLeft, describeMended, describeRisks }, { isRisky }] = await Promise.all([
			Promise.resolve().then(() => require("./fix.js")),
			Promise.resolve().then(() => require("./patch.js")),
			Promise.resolve().then(() => require("./fix-summary.js")),
			Promise.resolve().then(() => require("./plan.js")).then((n) => n.plan_exports)
		]);
		const { base, head, options } = args.switches.has("all") ? await openProject(args).then((project) => ({
			...project,
			base: void 0,
			head: project.snapshot
		})) : await openChange(args);
		const root = options.root;
		const onDisk = await withTextOnDisk(head, root);
		const unsafe = args.switches.has("unsafe");
		const { texts, mended, left, emptied } = await withProgress((progress) => planFix(onDisk, base, {
			...options,
			unsafe,
			progress
		}));
		const isDryRun = args.switches.has("dry-run");
		const say = (line) => (isDryRun ? process.stderr : process.stdout).write(`${require_assets.printable(line)}\n`);
		let [files, bytes, refused] = [
			0,
			0,
			0
		];
		for (const [path, text] of texts) {
			const rewrite = prepareRewrite(root, path, onDisk.text(path), text);
			const reason = "reason" in rewrite ? rewrite.reason : isDryRun ? void process.stdout.write(renderPatch(rewrite)) : applyRewrite(root, rewrite);
			if (reason !== void 0 || "reason" in rewrite) {
				refused++;
				process.stderr.write(`lime: left ${require_assets.printable(path)} alone: ${reason}. Run \`lime fix\` again once that is settled.\n`);
				continue;
			}
			files++;
			bytes += rewrite.before.length - rewrite.after.length;
			say(`${isDryRun ? "Would fix" : "Fixed"} ${path}`);
			describeMended(mended.filter(({ file }) => file === path)).forEach(say);
			if (emptied.includes(path)) say("  It has no rules left. Delete the file and its loads.");
		}
		const done = files === 0 ? "Nothing to fix" : `${isDryRun ? "Would fix" : "Fixed"} ${require_assets.count(files, "file")}${bytes > 0 ? `, ${require_assets.count(bytes, "byte")} smaller` : ""}`;
		const offersUnsafe = !unsafe && left.some(isRisky);
		[
			`${done}.`,
			...describeRisks(mended),
			...describeLeft(left, base ? "lime diff" : "lime check", offersUnsafe)
		].forEach(say);
		return refused > 0 ? 2 : 0;
	}
};
// src/cli/lsp.ts
const lspCommand = {
	name: "lsp",
	summary: "Serve the Language Server Protocol to an editor",
	flags: {
		stdio: { help: "Talk over standard input and output (the default)" },
		clientProcessId: {
			value: "PID",
			help: "End when this process does"
		}
	},
	examples: [["lime lsp --stdio", "The command for your editor's settings"]],
	run: async ({ cwd }) => (await Promise.resolve().then(() => require("./server.js"))).serve(cwd)
};
// src/cli/query.ts
function table(rows) {
	if (!rows[0]) return "No rows.\n";
	const cells = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map((value) => require_assets.printable(String(value ?? ""))))];
	const widths = cells[0].map((_, column) => cells.reduce((widest, row) => Math.max(widest, row[column].length), 0));
	return cells.map((row) => `${row.map((cell, column) => cell.padEnd(widths[column])).join("  ").trimEnd()}\n`).join("");
}
const queryCommand = {
	name: "query",
	summary: "Run SQL, read-only, on the views files, definitions, uses, tokens, findings and loads",
	positionals: "\"SQL\"",
	flags: {
		format: {
			value: "FORMAT",
			help: "How to print the rows",
			choices: ["text", "json"]
		},
		...ANALYSIS_FLAGS
	},
	examples: [["lime query \"SELECT name, file, line FROM tokens\"", "Every design token"]],
	async run(args) {
		const [sql, extra] = args.positionals;
		if (!sql || extra) throw new require_assets.LimeError("Give one SQL statement, in quotes. See `lime query --help`.");
		const { query } = await Promise.resolve().then(() => require("./query.js"));
		const { snapshot, options } = await openProject(args);
		const rows = await withProgress((progress) => query(snapshot, sql, {
			...options,
			progress
		}));
		const plain = (_, value) => typeof value === "bigint" ? `${value}` : value;
		process.stdout.write(args.flags.format === "json" ? `${JSON.stringify(rows, plain, 2)}\n` : table(rows));
		return 0;
	}
};
// src/report/explanation.ts
function section(title, rows) {
	return rows.length === 0 ? [] : [
		"",
		title,
		...rows.map(([{ file, line }, note]) => require_assets.printable(`  ${file}:${line}  ${note}`))
	];
}
function renderStylesheetExplanation({ reason, loads, opening }) {
	const sections = [...require_assets.groupBy(loads, ({ stylesheet }) => stylesheet)].flatMap(([stylesheet, own]) => section(require_assets.printable(`${stylesheet} is loaded or named at:`), own.map((load) => [load, `${load.how} ${load.written}`])));
	return [
		reason,
		opening === null ? "It is closed: no markup from elsewhere meets it." : `It is open: ${opening}.`,
		...sections,
		""
	].join("\n");
}
function renderExplanation({ reason, definitions, uses, doubts, name }) {
	return [
		reason,
		...section("Defined at:", definitions.map((definition) => [definition, `${definition.scope}${definition.alive ? "" : ", dead"}`])),
		...section("Used at:", uses.map((use) => [use, [
			use.evidence + (use.written === name ? "" : ` ${use.written}`),
			use.role,
			...use.inTest ? ["in a test"] : []
		].join(", ")])),
		...doubts.length > 0 ? [
			"",
			"Doubts:",
			...doubts.map((doubt) => `  ${doubt.id}  ${doubt.reason}`)
		] : [],
		""
	].join("\n");
}
// src/cli/why.ts
const whyCommand = {
	name: "why",
	summary: "Say why a name is alive or dead, or what loads a stylesheet",
	positionals: "NAME|FILE",
	flags: {
		format: {
			value: "FORMAT",
			help: "How to print it",
			choices: ["text", "json"]
		},
		...ANALYSIS_FLAGS
	},
	takesCustomProperty: true,
	examples: [
		["lime why .card", "Who uses a class"],
		["lime why '#nav'", "An id; also --accent and [data-open]"],
		["lime why css/site.css:14", "Every name on a line"],
		["lime why css/site.css", "What loads a stylesheet"]
	],
	async run(args) {
		const [asked, extra] = args.positionals;
		if (!asked || extra) throw new require_assets.LimeError("Give one name, such as .card, '#nav', --accent, '[data-open]', site.css or site.css:12. A shell needs quotes around # and [.");
		const [{ withProject }, { explain, linkName, namesMeant }, { explainStylesheet }] = await Promise.all([
			Promise.resolve().then(() => require("./check.js")),
			Promise.resolve().then(() => require("./lookup.js")),
			Promise.resolve().then(() => require("./stylesheet-lookup.js"))
		]);
		const { root, snapshot, options } = await openProject(args);
		const pathOf = (typed) => snapshot.files.has(typed) ? typed : pathFromRoot(root, args.cwd, typed);
		const explanations = await withProject(snapshot, options, (project) => require_lazy.whenLoaded(() => /[^.#]\.(?:p?css|s[ac]ss|less|styl)(?:\.\w+)?$/i.test(asked) ? [explainStylesheet(project, pathOf(asked))] : namesMeant(project, asked, pathOf).map((named) => explain(project, linkName(project, named)))));
		process.stdout.write(args.flags.format === "json" ? `${JSON.stringify(explanations, null, 2)}\n` : explanations.map((one) => one.kind === "stylesheet" ? renderStylesheetExplanation(one) : renderExplanation(one)).join("\n"));
		return 0;
	}
};
// src/cli/run.ts
var run_exports = require_rolldown_runtime.__exportAll({ run: () => run });
const COMMANDS = [
	diffCommand,
	checkCommand,
	fixCommand,
	whyCommand,
	queryCommand,
	lspCommand
];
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
	const leading = args[0] === "--cwd" ? 2 : args[0]?.startsWith("--cwd=") ? 1 : 0;
	const [name, ...rest] = args.slice(leading);
	if (name === "--version" || name === "-v") return print(`${require_assets.embedded().version}\n`);
	if (name === "help" && rest[0]) return dispatch([rest[0], "--help"]);
	if (name === "--help" || name === "-h" || name === "help") return print(overview());
	if (name === void 0) throw new require_assets.LimeError(`Name a command.\n\n${overview()}`);
	const command = COMMANDS.find((candidate) => candidate.name === name);
	if (!command) {
		const meant = require_assets.nearest(name, COMMANDS.map((candidate) => candidate.name));
		throw new require_assets.LimeError(`Unknown command ${require_assets.code(name)}. Did you mean \`lime ${meant}\`? See \`lime --help\`.`);
	}
	const parsed = parseArguments(command, [...args.slice(0, leading), ...rest]);
	if (parsed.switches.has("help")) return print(helpOf(command));
	require_sarif.record("start", 0);
	const exitCode = await command.run(parsed);
	require_sarif.record("total", 0);
	if (parsed.switches.has("timings")) process.stderr.write(`${columns([...[...require_sarif.timings].map(([stage, time]) => [stage, `${Math.round(time)} ms`]), ...[...require_sarif.tallies].map(([name, amount]) => [name, `${amount}`])])}\n`);
	return exitCode;
}
async function run() {
	process.stdout.on("error", (error) => {
		if (error.code !== "EPIPE") process.exit(2);
	});
	try {
		return await dispatch(process.argv.slice(2));
	} catch (error) {
		process.stderr.write(`lime: ${require_assets.describeFailure(error)}\n`);
		return 2;
	}
}
exports.openWorkspace = openWorkspace;
exports.run = run;
Object.defineProperty(exports, "run_exports", {
	enumerable: true,
	get: function() {
		return run_exports;
	}
});
